//! Problems, notes and parameters, in words.

use lf_core::parameter::{Parameter, Unit};
use lf_core::scenario::Named;
use lf_core::{Cause, Note, Problem};

use crate::Catalogue;

impl Catalogue {
    pub fn label(&self, parameter: &Parameter) -> String {
        self.text(&format!("parameter-{}", parameter.id))
    }

    pub fn help(&self, parameter: &Parameter) -> String {
        self.text(&format!("parameter-{}.help", parameter.id))
    }

    /// Empty for a plain number.
    pub fn unit(&self, unit: Unit) -> String {
        self.text(match unit {
            Unit::Share => "unit-percent",
            Unit::People => "unit-people",
            Unit::Months => "unit-months",
            Unit::Years => "unit-years",
            Unit::PerMonth => "unit-per-month",
            Unit::PerPerson => "unit-per-person",
            Unit::Microlitres => "unit-microlitres",
            Unit::Dollars => "unit-dollars",
            _ => return String::new(),
        })
    }

    pub fn quantity(&self, unit: Unit, value: f64) -> String {
        match unit {
            Unit::Share => self.numbers.percent(value),
            Unit::CalendarYear => self.numbers.plain(value),
            Unit::Dollars => self.format("money.exact", &[("amount", value.into())]),
            _ => format!("{} {}", self.numbers.grouped(value), self.unit(unit)).trim_end().into(),
        }
    }

    pub fn source(&self, parameter: &Parameter) -> Option<String> {
        (!parameter.source.is_empty()).then(|| self.text(&format!("source.{}", parameter.source)))
    }

    /// What a file may hold for this parameter.
    pub fn allowed(&self, parameter: &Parameter) -> String {
        let id = match parameter.unit {
            Unit::Share => "allowed-share",
            unit if unit.is_whole() => "allowed-whole",
            _ => "allowed-number",
        };
        self.format(
            id,
            &[
                ("min", self.numbers.plain(parameter.min).into()),
                ("max", self.numbers.plain(parameter.max).into()),
            ],
        )
    }

    /// The cause alone, for someone who is not looking at a file.
    pub fn cause(&self, cause: &Cause) -> String {
        if let Cause::OutOfRange { parameter, found } = cause
            && let Some(parameter) = Parameter::with_id(parameter)
        {
            let arguments = [
                ("label", self.label(parameter).into()),
                ("allowed", self.allowed(parameter).into()),
                ("found", found.into()),
            ];
            return self.format("problem-out-of-range", &arguments);
        }
        self.variant("problem", cause)
    }

    /// The field at fault and the cause.
    pub fn problem(&self, problem: &Problem) -> String {
        let cause = self.cause(&problem.cause);
        if problem.field.is_empty() {
            return cause;
        }
        self.format("in-place", &[("place", problem.field.as_str().into()), ("message", cause.into())])
    }

    pub fn note(&self, note: &Note) -> String {
        let Note::OutsideCalibration { parts } = note else { return self.variant("note", note) };
        let parts = parts.iter().map(|part| self.text(&format!("note-outside-calibration.{}", part.name())));
        self.format("note-outside-calibration", &[("parts", self.list(parts.collect()).into())])
    }

    /// Nothing is said twice, and one last sentence stands for all the runs that end too soon.
    pub fn notes<'a>(&self, notes: impl IntoIterator<Item = &'a Note>) -> Vec<String> {
        let (mut sentences, mut most_undecided) = (Vec::new(), None::<f64>);
        for note in notes {
            match (note, self.note(note)) {
                (Note::EndsTooSoon { share, .. }, _) => {
                    most_undecided = Some(share.max(most_undecided.unwrap_or(0.0)))
                }
                (_, sentence) if !sentences.contains(&sentence) => sentences.push(sentence),
                _ => {}
            }
        }
        sentences.extend(
            most_undecided.map(|share| self.format("note-ends-too-soon", &[("share", share.into())])),
        );
        sentences
    }
}
