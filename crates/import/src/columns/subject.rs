//! What a table may be about besides infection with LF, and the words that show it.

use serde::{Deserialize, Serialize};

use crate::spelling::{fold, is_among, words};

pub const LF: &str =
    "lf fl filariasis filariose filariase lymphatic lymphatique linfatica bancrofti wuchereria";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Subject {
    Onchocerciasis,
    Loiasis,
    Schistosomiasis,
    IntestinalWorms,
    Trachoma,
    Malaria,
    OtherDisease,
    Mosquitoes,
    Morbidity,
    Antibodies,
}

const SIGNS: [(Subject, &str); 10] = [
    (
        Subject::Onchocerciasis,
        "oncho* onco oncocerc* volvulus blindness skin snip* biops* ov16 nodule* apoc blackfl*",
    ),
    (Subject::Loiasis, "loa loiasis loase raploa"),
    (
        Subject::Schistosomiasis,
        "sch schisto* esquistoss* bilharz* haematobium hematobium mansoni urine urinary urina cca haematuria pzq praziquantel",
    ),
    (
        Subject::IntestinalWorms,
        "sth hookworm* ascaris trichuris geohelmin* helminth* katz stool selles mbd mebendazol*",
    ),
    (Subject::Trachoma, "trachom* tracoma trichiasis azithro* azitro* zithromax"),
    (Subject::Malaria, "malaria paludisme paludismo falciparum plasmodium"),
    (
        Subject::OtherDisease,
        "mansonella perstans leprosy scabies yaws hiv dengue covsac epicovsac poptreatsac popreqsac popreqpresac",
    ),
    (
        Subject::Mosquitoes,
        "xenomonitor* xenosurveill* entomolog* mosquitoes moustiques mosquitos dissected pools",
    ),
    (Subject::Morbidity, "lymphoed* lymphed* linfed* hydroc* hidroc* elephantiasis"),
    (Subject::Antibodies, "ab antibod* anticor* wb123* bm14* bm33* bmr1 igg4*"),
];

pub fn names_lf(text: &str) -> bool {
    words(&fold(text)).any(|word| is_among(word, LF))
}

impl Subject {
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        SIGNS.into_iter().find(|(_, signs)| is_among(word, signs)).map(|(subject, _)| subject)
    }

    /// Text that names LF beside another disease is about LF.
    pub(crate) fn named_in(text: &str) -> Option<Self> {
        let folded = fold(text);
        // The Brugia Rapid test is for antibodies, though the worm itself is a cause of LF.
        let rapid = (folded.contains("brugia") && folded.contains("rapid")).then_some(Self::Antibodies);
        // A form runs its words together, as in `reswb123`.
        let rapid = rapid.or(["wb123", "bm14", "bm33"]
            .iter()
            .any(|test| folded.contains(test))
            .then_some(Self::Antibodies));
        let named = SIGNS.into_iter().filter(|(_, signs)| words(&folded).any(|word| is_among(word, signs)));
        named.map(|(subject, _)| subject).find(|subject| !subject.is_disease() || !names_lf(text)).or(rapid)
    }

    /// The others are LF, but not infection in people.
    pub(crate) fn is_disease(self) -> bool {
        !matches!(self, Self::Mosquitoes | Self::Morbidity | Self::Antibodies)
    }

    /// Whether it too is found by looking for microfilariae.
    pub(crate) fn has_microfilariae(self) -> bool {
        matches!(self, Self::Onchocerciasis | Self::Loiasis | Self::OtherDisease)
    }
}
