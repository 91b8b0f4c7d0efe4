//! The worms that cause the infection. One model stands for all, but they differ in their tests and their disease.

use crate::named::named;

named! {
    pub enum Parasite {
        Bancrofti = "bancrofti",
        /// Brugia malayi or Brugia timori.
        Brugia = "brugia",
        Both = "both",
    }
}

impl Parasite {
    /// Only Wuchereria bancrofti has an antigen test, and only it causes hydrocele.
    pub fn has_bancrofti(self) -> bool {
        self != Self::Brugia
    }

    /// A TAS then tests for antibodies, which the model does not have.
    pub fn has_brugia(self) -> bool {
        self != Self::Bancrofti
    }
}
