//! The boxes and lists of the short form.

use lf_core::records::{SurveyKind, Test};
use lf_core::scenario::{CoEndemic, Named, Parasite, Vector};
use serde::{Deserialize, Serialize};

/// The fields that release 2's form had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Entry {
    FirstYear,
    FirstTest,
    FirstResult,
    TreatedYears,
    Drug,
    Coverage,
    LatestYear,
    LatestTest,
    LatestResult,
    NeverTreated,
    Population,
    Vector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SurveyPart {
    Year,
    /// Its kind and its test together.
    Test,
    Result,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum FormField {
    Entry(Entry),
    Parasite,
    CoEndemic,
    /// Of a survey after the first two, which are numbered 0 and 1.
    Survey(usize, SurveyPart),
}

/// One of the kinds of survey that the form offers.
pub(crate) struct SurveyChoice {
    pub name: &'static str,
    pub kind: SurveyKind,
    pub test: Test,
    pub is_antibody: bool,
}

const fn choice(name: &'static str, kind: SurveyKind, test: Test) -> SurveyChoice {
    SurveyChoice { name, kind, test, is_antibody: false }
}

const fn of_antibodies(name: &'static str, kind: SurveyKind) -> SurveyChoice {
    SurveyChoice { name, kind, test: Test::Antigen, is_antibody: true }
}

pub(crate) static SURVEY_CHOICES: [SurveyChoice; 14] = [
    choice("mf", SurveyKind::Site, Test::Mf),
    choice("antigen", SurveyKind::Site, Test::Antigen),
    choice("pooled-mf", SurveyKind::Pooled, Test::Mf),
    choice("pooled-antigen", SurveyKind::Pooled, Test::Antigen),
    choice("tas1", SurveyKind::Tas1, Test::Antigen),
    choice("tas2", SurveyKind::Tas2, Test::Antigen),
    choice("tas3", SurveyKind::Tas3, Test::Antigen),
    of_antibodies("antibody-tas1", SurveyKind::Tas1),
    of_antibodies("antibody-tas2", SurveyKind::Tas2),
    of_antibodies("antibody-tas3", SurveyKind::Tas3),
    choice("ems", SurveyKind::Ems, Test::Mf),
    choice("iis1", SurveyKind::Iis1, Test::Mf),
    choice("iis2", SurveyKind::Iis2, Test::Mf),
    choice("iis3", SurveyKind::Iis3, Test::Mf),
];

impl SurveyChoice {
    pub fn can_find(&self, parasite: Parasite) -> bool {
        if self.is_antibody {
            parasite.has_brugia()
        } else {
            self.test.finds_mf() || parasite.has_bancrofti()
        }
    }
}

impl Entry {
    /// The usual options of a choice, with the default first. [`FormField::options`] has them all.
    pub fn options(self) -> Option<(&'static str, &'static [&'static str])> {
        match self {
            Self::FirstTest => Some(("pre-tas-test", &["antigen", "mf"])),
            Self::LatestTest => Some(("pre-tas-test", &["mf", "antigen"])),
            Self::Drug => Some(("form-drug", &["IA", "DA", "IDA", "ALB"])),
            Self::Vector => Some(("vector", &["anopheles", "culex", "aedes"])),
            _ => None,
        }
    }

    pub fn name(self) -> String {
        format!("{self:?}")
    }
}

impl From<Entry> for FormField {
    fn from(entry: Entry) -> Self {
        Self::Entry(entry)
    }
}

impl FormField {
    /// The year, the test and the result of the survey with this number.
    pub fn of_survey(number: usize) -> [Self; 3] {
        match number {
            0 => [Entry::FirstYear, Entry::FirstTest, Entry::FirstResult].map(Self::from),
            1 => [Entry::LatestYear, Entry::LatestTest, Entry::LatestResult].map(Self::from),
            _ => [SurveyPart::Year, SurveyPart::Test, SurveyPart::Result]
                .map(|part| Self::Survey(number, part)),
        }
    }

    /// No two fields have the same.
    pub fn name(self) -> String {
        match self {
            Self::Entry(entry) => entry.name(),
            Self::Survey(number, part) => format!("Survey{number}{part:?}"),
            _ => format!("{self:?}"),
        }
    }

    /// The attribute of the form's messages that is about it.
    pub fn attribute(self) -> String {
        if let Self::Survey(_, part) = self { format!("Latest{part:?}") } else { self.name() }
    }

    /// Its name as a file holds it, such as `first_year` or `survey2_result`.
    pub(crate) fn key(self) -> String {
        let mut key = String::new();
        for letter in self.name().chars() {
            key.extend((letter.is_uppercase() && !key.is_empty()).then_some('_'));
            key.push(letter.to_ascii_lowercase());
        }
        key
    }

    pub fn is_number(self) -> bool {
        matches!(
            self,
            Self::Entry(Entry::FirstYear | Entry::LatestYear | Entry::Population)
                | Self::Survey(_, SurveyPart::Year)
        )
    }

    /// If it is a choice: the message that labels its options, and the names of those that suit the parasite.
    pub fn options(self, parasite: Parasite) -> Option<(&'static str, Vec<&'static str>)> {
        fn names<T: Named>() -> impl Iterator<Item = &'static str> {
            T::ALL.iter().map(|choice| choice.name())
        }
        Some(match self {
            Self::Entry(Entry::FirstTest | Entry::LatestTest) | Self::Survey(_, SurveyPart::Test) => {
                let suitable = SURVEY_CHOICES.iter().filter(|choice| choice.can_find(parasite));
                ("form-survey", suitable.map(|choice| choice.name).collect())
            }
            Self::Entry(Entry::Vector) => ("vector", names::<Vector>().collect()),
            Self::Entry(entry) => entry.options().map(|(message, names)| (message, names.into()))?,
            Self::Parasite => ("parasite", names::<Parasite>().collect()),
            Self::CoEndemic => ("co-endemic", ["unsaid"].into_iter().chain(names::<CoEndemic>()).collect()),
            Self::Survey(..) => return None,
        })
    }
}
