//! Choices that files spell with a fixed name.

/// A choice that files spell with a fixed name. The first is the default.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    fn name(self) -> &'static str;

    fn with_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.name().eq_ignore_ascii_case(name))
    }
}

/// For a field that serde reads.
pub(crate) fn by_name<'de, D: serde::Deserializer<'de>, T: Named>(deserializer: D) -> Result<T, D::Error> {
    let name: String = serde::Deserialize::deserialize(deserializer)?;
    T::with_name(&name).ok_or_else(|| serde::de::Error::custom(name))
}

pub(crate) fn by_name_if_any<'de, D: serde::Deserializer<'de>, T: Named>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    let name: Option<String> = serde::Deserialize::deserialize(deserializer)?;
    name.map(|name| T::with_name(&name).ok_or_else(|| serde::de::Error::custom(name))).transpose()
}

macro_rules! named {
    ($(#[$about:meta])* pub enum $kind:ident { $($(#[$note:meta])* $choice:ident = $name:literal),+ $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        #[non_exhaustive]
        pub enum $kind { $($(#[$note])* #[serde(rename = $name)] $choice),+ }

        impl $crate::named::Named for $kind {
            const ALL: &'static [Self] = &[$(Self::$choice),+];
            fn name(self) -> &'static str {
                match self { $(Self::$choice => $name),+ }
            }
        }

        impl Default for $kind {
            fn default() -> Self {
                <Self as $crate::named::Named>::ALL[0]
            }
        }
    };
}
pub(crate) use named;
