//! The mosquitoes that carry the infection. All that differs between them is in their descriptions.

use crate::named::named;

named! {
    pub enum Vector { Anopheles = "anopheles", Culex = "culex" }
}

#[non_exhaustive]
pub struct VectorDescription {
    /// Few larvae develop unless it takes up many mf at once. Otherwise light infections pass on best.
    pub has_facilitation: bool,
    /// The district model was calibrated mostly on places where it is the vector.
    pub is_calibrated: bool,
}

impl Vector {
    pub fn description(self) -> &'static VectorDescription {
        match self {
            Self::Anopheles => &VectorDescription { has_facilitation: true, is_calibrated: true },
            Self::Culex => &VectorDescription { has_facilitation: false, is_calibrated: false },
        }
    }
}
