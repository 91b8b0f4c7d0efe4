//! The round-by-round editor, on calendar years: for the history, or for the selected strategy.

use leptos::prelude::*;
use lf_core::parameter::*;
use lf_core::scenario::{Interventions, Mda, Nets, VectorReduction};
use lf_core::{Month, Scenario};
use lf_ui::{button, each, icon_button, paragraph, say, when};

use crate::controls::{Choice, Field};
use crate::state::App;

const ROUND_COUNTS: [&str; 13] =
    ["n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7", "n8", "n9", "n10", "n11", "n12"];

#[derive(Clone, Copy)]
struct Calendar {
    app: App,
    is_history: bool,
}

pub fn history(app: App) -> AnyView {
    let years = move || app.read(|scenario| scenario.present_month() / 12);
    let set_years = move |years| {
        app.edit(|scenario| scenario.set_history_years(years as u32, scenario.usual_past_round()))
    };
    view! {
        {Field::new(&HISTORY_YEARS, move || Some(years().into()), set_years).view()}
        {when(move || years() > 0, move || Calendar { app, is_history: true }.view())}
    }
    .into_any()
}

pub fn strategy(app: App) -> AnyView {
    let stops_by_surveys = move || app.read_strategy(|strategy| strategy.stop_by_surveys);
    vec![
        when(stops_by_surveys, || paragraph("help", || say!("calendar-open-ended"))),
        Calendar { app, is_history: false }.view(),
    ]
    .into_any()
}

impl Calendar {
    fn interventions(self) -> Interventions {
        if self.is_history {
            self.app.read(|scenario| scenario.history.clone())
        } else {
            self.app.read_strategy(|strategy| strategy.interventions.clone())
        }
    }

    fn edit(self, change: &dyn Fn(&mut Interventions)) -> Result<(), String> {
        if !self.is_history {
            return self.app.edit_strategy(|strategy, _| change(&mut strategy.interventions));
        }
        self.app.edit(|scenario| {
            // The history keeps its length even if its last year is emptied.
            if scenario.strategies.iter().all(|strategy| {
                strategy.interventions.first_month().is_none_or(|month| month >= scenario.present_month())
            }) {
                scenario.history_years = scenario.present_month() as u32 / 12;
            }
            change(&mut scenario.history);
        })
    }

    /// For a calendar that has no round to copy.
    fn usual_round(self) -> Mda {
        if self.is_history {
            return self.app.read(Scenario::usual_past_round);
        }
        let (mut strategy, after_history) =
            (self.app.read_strategy(Clone::clone), self.app.read(Scenario::state_after_history));
        *strategy.main_mda_mut(after_history)
    }

    fn calendar_year(self, month: Month) -> String {
        self.app.read(|scenario| scenario.year_of(month).to_string())
    }

    /// The years that it may act in, counted from the baseline.
    fn years(self) -> std::ops::Range<i32> {
        let span = |scenario: &Scenario| {
            if self.is_history {
                0..scenario.present_month() / 12
            } else {
                scenario.first_free_month() / 12..scenario.years as i32
            }
        };
        self.app.read(span)
    }

    fn view(self) -> AnyView {
        let rounds = Memo::new(move |_| self.interventions().rounds());
        // A strategy shows one empty year after its last round, so that it can be extended.
        let shown_years = move || {
            let years = self.years();
            let last_needed = rounds.read().last().map_or(years.start, |round| round.start_month / 12 + 1);
            if self.is_history { years.len() } else { (years.start..years.end.min(last_needed + 1)).len() }
        };
        view! {
            <div class="calendar">
                <p class="calendar-head">{["year", "rounds", "coverage", "drug"].map(|column| view! { <span>{say!(format!("calendar.{column}"))}</span> })}</p>
                {each(shown_years, move |row| self.year_row(row, rounds))}
            </div>
            {self.changes(Level::Nets)}
            {self.changes(Level::LarvalControl)}
        }
        .into_any()
    }

    fn year_row(self, row: usize, rounds: Memo<Vec<Mda>>) -> AnyView {
        let year = move || self.years().start + row as i32;
        let in_year = move || {
            rounds.read().iter().copied().filter(|round| round.start_month / 12 == year()).collect::<Vec<_>>()
        };
        let set_count = move |name: &str| {
            let count = ROUND_COUNTS.iter().position(|known| *known == name).unwrap_or(0) as u32;
            let (year, like) =
                untrack(|| (year(), rounds.read().first().copied().unwrap_or(self.usual_round())));
            self.edit(&|interventions| interventions.set_rounds_in_year(year, count, like))
        };
        let count =
            Choice::new("round-count", ROUND_COUNTS.into(), move || ROUND_COUNTS[in_year().len()], set_count);
        let round = move |place: usize| {
            let round = move || in_year().get(place).copied().unwrap_or_default();
            let change = move |change: &dyn Fn(&mut Mda)| {
                let month = untrack(round).start_month;
                self.edit(&|interventions| interventions.change_round(month, change))
            };
            let label = move |id: &'static str| {
                Signal::derive(move || say!(id, round = place + 1, year = self.calendar_year(12 * year())))
            };
            let coverage = Field::new(
                &COVERAGE,
                move || Some(round().coverage),
                move |coverage| change(&|round| round.coverage = coverage),
            );
            let drug = Choice::drug(self.app, move || round().drug, change);
            view! { <div class="round">{coverage.bare_box(label("round-coverage"))} {drug.bare_list(label("round-drug"))}</div> }.into_any()
        };
        view! {
            <div class="year">
                <b>{move || self.calendar_year(12 * year())}</b>
                {count.bare_list(Signal::derive(move || say!("round-count", year = self.calendar_year(12 * year()))))}
                <div>{each(move || in_year().len(), round)}</div>
            </div>
        }
        .into_any()
    }

    /// A list of "from this year, this level".
    fn changes(self, level: Level) -> AnyView {
        let changes = move || level.read(&self.interventions());
        let edit = move |change: &dyn Fn(&mut Changes)| {
            let mut changes = untrack(changes);
            change(&mut changes);
            self.edit(&|interventions| level.write(interventions, &changes))
        };
        let start_year = move || f64::from(self.app.read(|scenario| scenario.start_year));
        let row = move |index: usize| {
            let entry = move || changes().get(index).copied();
            let label = move |part: &str| {
                Signal::from(say!(format!("{}.{part}", level.message()), number = index + 1))
            };
            let set_year = move |year: f64| {
                let (years, first) = untrack(|| (self.years(), start_year()));
                let year = (year - first) as i32;
                if !years.contains(&year) {
                    return Err(say!(
                        "year-outside",
                        first = (first + f64::from(years.start)).to_string(),
                        last = (first + f64::from(years.end - 1)).to_string()
                    ));
                }
                edit(&|changes| changes[index].0 = 12 * year)
            };
            let year = Field::new(
                &START_YEAR,
                move || entry().map(|(month, _)| start_year() + f64::from(month / 12)),
                set_year,
            );
            let share = Field::new(
                level.parameter(),
                move || entry().map(|(_, share)| share),
                move |share| edit(&|changes| changes[index].1 = share),
            );
            let remove = move || self.app.report_refusal(edit(&|changes| _ = changes.remove(index)));
            view! {
                <div class="change">
                    {say!("change-from")} {year.bare_box(label("year"))} {share.bare_box(label("level"))} {icon_button("×", label("remove").get_untracked(), remove)}
                </div>
            }
            .into_any()
        };
        // The first change starts a campaign, and the next ends it.
        let add = move || {
            let years = untrack(|| self.years());
            self.app.report_refusal(edit(&|changes| {
                let next = match changes.last() {
                    None => (12 * years.start, 0.5),
                    Some(&(month, share)) => {
                        (12 * (month / 12 + 3).min(years.end - 1), if share > 0.0 { 0.0 } else { 0.5 })
                    }
                };
                changes.push(next);
            }));
        };
        view! {
            <h3>{say!(level.message())}</h3>
            {each(move || changes().len(), row)}
            {button(say!(format!("{}.add", level.message())), "", add)}
        }
        .into_any()
    }
}

/// Each level, with the month from which it holds.
type Changes = Vec<(Month, f64)>;

#[derive(Clone, Copy)]
enum Level {
    Nets,
    LarvalControl,
}

impl Level {
    fn message(self) -> &'static str {
        match self {
            Self::Nets => "net-changes",
            Self::LarvalControl => "larval-changes",
        }
    }

    fn parameter(self) -> &'static Parameter {
        match self {
            Self::Nets => &NET_USE,
            Self::LarvalControl => &VECTOR_REDUCTION,
        }
    }

    fn read(self, interventions: &Interventions) -> Changes {
        match self {
            Self::Nets => interventions.nets.iter().map(|nets| (nets.start_month, nets.coverage)).collect(),
            Self::LarvalControl => interventions
                .vector_reduction
                .iter()
                .map(|change| (change.start_month, change.reduction))
                .collect(),
        }
    }

    fn write(self, interventions: &mut Interventions, changes: &[(Month, f64)]) {
        let changes = changes.iter().copied();
        match self {
            Self::Nets => {
                interventions.nets =
                    changes.map(|(start_month, coverage)| Nets { start_month, coverage }).collect()
            }
            Self::LarvalControl => {
                interventions.vector_reduction = changes
                    .map(|(start_month, reduction)| VectorReduction { start_month, reduction })
                    .collect()
            }
        }
    }
}
