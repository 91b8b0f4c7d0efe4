//! Every request that a worker's [`Service`](crate::Service) answers, each with the type of its answer.

use lf_core::fit::{self, Options};
use lf_core::records::DistrictRecords;
use lf_exhibits::{Block, Experiment, ModelResult};
use lf_import::{Choices, District, Kind, Layout};
use serde::{Deserialize, Serialize};

use crate::Method;

pub trait Call: Into<Request> {
    type Answer;

    /// The response must be to a call of this kind.
    fn answer_in(response: Response) -> Self::Answer;
}

macro_rules! calls {
    ($($call:ident -> $answer:ty),+ $(,)?) => {
        #[derive(Serialize, Deserialize)]
        pub enum Request { $($call($call)),+ }

        #[derive(Serialize, Deserialize)]
        pub enum Response { $($call(Box<$answer>)),+ }

        $(
            impl From<$call> for Request {
                fn from(call: $call) -> Self {
                    Self::$call(call)
                }
            }

            impl Call for $call {
                type Answer = $answer;

                fn answer_in(response: Response) -> $answer {
                    let Response::$call(answer) = response else { unreachable!("a call gets its own kind of response") };
                    *answer
                }
            }
        )+
    };
}

calls! {
    Fit -> Fitted,
    Explain -> Vec<Block>,
    RunExperiment -> Vec<Block>,
    RunModel -> ModelResult,
    RunAlternative -> ModelResult,
    Open -> Vec<SheetSummary>,
    GuessLayout -> Layout,
    ReadSheet -> SheetReading,
}

impl Request {
    /// Whether a group of workers can share it.
    pub fn is_distributed(&self) -> bool {
        match self {
            Self::Fit(_) | Self::Explain(_) => true,
            Self::RunExperiment(call) => {
                Experiment::named(&call.name).is_some_and(Experiment::is_distributed)
            }
            Self::RunModel(_)
            | Self::RunAlternative(_)
            | Self::Open(_)
            | Self::GuessLayout(_)
            | Self::ReadSheet(_) => false,
        }
    }

    /// Whether it opens or reads a user's table, and simulates nothing.
    pub fn is_about_tables(&self) -> bool {
        matches!(self, Self::Open(_) | Self::GuessLayout(_) | Self::ReadSheet(_))
    }

    /// How many passes make one progress bar. If the number is not known, each pass fills the whole bar.
    pub fn stages(&self) -> usize {
        if let Self::Fit(Fit { method: Method::Village, .. }) = self { fit::STAGES } else { 1 }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Fit {
    pub records: DistrictRecords,
    pub options: Options,
    pub method: Method,
}

#[derive(Serialize, Deserialize)]
pub struct Fitted {
    pub blocks: Vec<Block>,
    /// The text of a scenario file, with the usual plans for the Compare view.
    pub scenario: String,
}

/// Why a district failed, and what would help most.
#[derive(Serialize, Deserialize)]
pub struct Explain {
    pub fit: Fit,
    /// The [`Fitted::scenario`] of that fit.
    pub scenario: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunExperiment {
    pub name: String,
    /// The parameters that have been moved, by name.
    pub settings: Vec<(String, f64)>,
    pub seed: u64,
}

#[derive(Serialize, Deserialize)]
pub struct RunModel {
    /// The text of a scenario file.
    pub scenario: String,
    pub model: String,
}

#[derive(Serialize, Deserialize)]
pub struct RunAlternative {
    /// The text of a scenario file.
    pub scenario: String,
    /// Its mf prevalence before any treatment.
    pub baseline: f64,
    /// A place in [`lf_exhibits::Alternative::besides`].
    pub alternative: usize,
}

/// The service keeps the sheets that this gives, and the next two calls are about those.
#[derive(Serialize, Deserialize)]
pub enum Open {
    File(#[serde(with = "serde_bytes")] Vec<u8>),
    /// The records of one kind, as a table to edit.
    Records(Kind, DistrictRecords),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SheetSummary {
    pub name: String,
    /// As it was guessed.
    pub layout: Layout,
}

#[derive(Serialize, Deserialize)]
pub struct GuessLayout {
    pub sheet: usize,
    pub kind: Kind,
}

#[derive(Serialize, Deserialize)]
pub struct ReadSheet {
    pub sheet: usize,
    /// Rows, columns and the text to put there first.
    pub edits: Vec<(usize, usize, String)>,
    pub layout: Layout,
    pub choices: Choices,
    /// The rows whose cells are wanted. Any row that is at fault is sent as well.
    pub rows: Vec<usize>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SheetReading {
    pub row_count: usize,
    /// In order, each with its index in the sheet.
    pub rows: Vec<(usize, Vec<String>)>,
    pub districts: Vec<District>,
    pub outcome: Result<Preview, Fault>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub records: DistrictRecords,
    pub remarks: Vec<String>,
    /// How many rounds the file counts before its first report, if it does.
    pub earlier_rounds: Option<u32>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub text: String,
    pub row: Option<usize>,
    pub column: Option<usize>,
    /// The user has yet to choose or type something, and nothing is wrong.
    pub is_unfinished: bool,
}
