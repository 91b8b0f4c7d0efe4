//! One column's heading, with any that stand above it, and what it names.

use crate::columns::qualifiers::{Denominator, Qualifiers, Role, names_group, role, tokens};
use crate::columns::{names, vocabulary};
use crate::file::sheet::cell;
use crate::reading::numbers::calendar_year;
use crate::reading::rows::excerpt;
use crate::spelling::{fold, is_among, squash, words};
use crate::{Column, Kind};

pub const SEARCHED_COLUMNS: usize = 256;
const LONGEST_HEADING: usize = 160;
const MOST_UPPER_ROWS: usize = 2;
/// Added to the rank of a match for each way in which it is less sure, or less useful.
const PENALTY: usize = 100;

#[derive(Clone)]
pub struct Heading {
    /// As the sheet has it. If the cell is empty, it is the one above.
    pub own: String,
    /// After the headings that span it.
    pub whole: String,
    pub qualifiers: Qualifiers,
    /// Ever looser ways to read it.
    forms: Vec<Form>,
}

#[derive(Clone)]
struct Form {
    squashed: String,
    /// The furthest role among the words that were dropped.
    dropped: Option<Role>,
    /// Words in brackets that are not understood, each with its role.
    unexplained: Vec<(String, Role)>,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Doubt {
    None,
    /// The heading names children or adults, which matters unless the sheet gives ages.
    AgeGroup,
    Wording,
}

#[derive(Clone, Copy)]
pub struct Match {
    pub column: Column,
    /// Lower for a surer match.
    pub rank: usize,
    pub doubt: Doubt,
}

pub fn is_figure(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit())
        && cell.trim_end_matches('%').replace(',', ".").parse::<f64>().is_ok()
}

/// The first of the rows that hold upper headings, or else `row` itself. Any rows before it are titles.
pub fn top_row(rows: &[Vec<String>], row: usize) -> usize {
    let first_filled = |cells: &[String]| cells.iter().position(|cell| !cell.is_empty());
    let left = (row..rows.len().min(row.saturating_add(2))).filter_map(|row| first_filled(&rows[row])).min();
    let is_upper = |cells: &Vec<String>| {
        let is_title =
            cells.iter().filter(|cell| !cell.is_empty()).count() == 1 && first_filled(cells) <= left;
        let has_figures = cells.iter().any(|cell| is_figure(cell) && calendar_year(cell).is_none());
        first_filled(cells).is_some() && !is_title && !has_figures
    };
    row - rows[..row.min(rows.len())]
        .iter()
        .rev()
        .take(MOST_UPPER_ROWS)
        .take_while(|cells| is_upper(cells))
        .count()
}

/// An upper heading spans the empty cells to its right, as a merged cell does.
pub fn in_row(rows: &[Vec<String>], row: usize) -> Vec<Heading> {
    let Some(block) = rows.get(top_row(rows, row)..=row) else { return Vec::new() };
    let width = block.iter().map(Vec::len).max().unwrap_or(0).min(SEARCHED_COLUMNS);
    // A form's export puts each question's group before its name, as in `result/test`.
    let is_prefixed =
        |cell: &&String| !cell.contains(' ') && cell.trim_end_matches('.').contains(['/', '-', '.', ':']);
    let has_letter_prefix = |cell: &&String| cell.as_bytes().get(1) == Some(&b'_');
    let has_prefixes = [&is_prefixed as &dyn Fn(&&String) -> bool, &has_letter_prefix]
        .map(|has| rows[row].iter().take(width).filter(has).count() > 1);
    let mut spanning = vec![""; block.len()];
    let heading = |place: usize| {
        let cells = block.iter().map(|cells| cell(cells, place));
        let mut own = "";
        for (level, cell) in cells.enumerate().filter(|(_, cell)| !cell.is_empty()) {
            spanning[level..].fill("");
            (spanning[level], own) = (cell, cell);
        }
        let mut parts: Vec<&str> =
            spanning.iter().copied().filter(|part| !part.is_empty() && !own.is_empty()).collect();
        parts.dedup();
        Heading::of_parts(&parts, has_prefixes)
    };
    (0..width).map(heading).collect()
}

fn forms_of(text: &str) -> Vec<Form> {
    let folded = fold(text);
    let mut forms = vec![Form { squashed: squash(text), dropped: None, unexplained: Vec::new() }];
    let (mut outside, mut inside, mut depth) = (String::new(), String::new(), 0_u32);
    for character in folded.chars() {
        depth = depth
            .saturating_add_signed(i32::from("([".contains(character)) - i32::from(")]".contains(character)));
        if depth > 0 { &mut inside } else { &mut outside }.push(character);
    }
    let with_roles = |text: &str| {
        let tokens = tokens(text);
        (0..tokens.len()).map(|place| (tokens[place].clone(), role(&tokens, place))).collect::<Vec<_>>()
    };
    let mut bracketed = with_roles(&inside);
    // A lone small number marks a footnote.
    let is_footnote = matches!(&bracketed[..], [(word, _)] if word.len() == 1);
    bracketed.retain(|(word, role)| *role > Role::Qualifier && !is_footnote && !is_among(word, "0 1 95 100"));
    for (text, unexplained) in
        [(&folded, Vec::new()), (&outside, bracketed)].into_iter().take(if inside.is_empty() { 1 } else { 2 })
    {
        let all = with_roles(text);
        for dropped in [Role::Filler, Role::Qualifier, Role::Denominator] {
            let kept = all.iter().filter(|(_, role)| *role > dropped).map(|(word, _)| word.as_str());
            forms.push(Form {
                squashed: kept.collect(),
                dropped: Some(dropped),
                unexplained: unexplained.clone(),
            });
            if dropped == Role::Filler {
                // Such a word as "positive" describes other columns, but names one too.
                let is_kept = |(word, role): &&(String, Role)| {
                    *role > Role::Qualifier || is_among(word, "positive pos year")
                };
                let squashed = all.iter().filter(is_kept).map(|(word, _)| word.as_str()).collect();
                forms.push(Form {
                    squashed,
                    dropped: Some(Role::Qualifier),
                    unexplained: unexplained.clone(),
                });
            }
        }
    }
    forms.retain(|form| !form.squashed.is_empty());
    forms.dedup_by(|later, earlier| later.squashed == earlier.squashed);
    forms
}

impl Heading {
    pub fn new(text: &str) -> Self {
        Self::of_parts(&[text], [false; 2])
    }

    /// From the uppermost to its own.
    fn of_parts(parts: &[&str], [has_groups, has_letters]: [bool; 2]) -> Self {
        let own = parts.last().copied().unwrap_or_default();
        let parts: Vec<&str> = parts.iter().copied().filter(|part| part.len() <= LONGEST_HEADING).collect();
        let mut forms: Vec<Form> =
            (0..parts.len()).flat_map(|first| forms_of(&parts[first..].join(" "))).collect();
        if own.len() > LONGEST_HEADING {
            forms.clear();
        } else if !own.contains(' ') {
            let last = own.rsplit(['/', '-', '.', ':']).next().filter(|_| has_groups).unwrap_or(own);
            let name = last.get(2..).filter(|_| has_letters && last.as_bytes()[1] == b'_').unwrap_or(last);
            // The name comes before the looser readings of the whole, in which a group may pass for a name.
            let after_exact = forms.len().min(1);
            forms.splice(after_exact..after_exact, if name == own { Vec::new() } else { forms_of(name) });
        }
        let whole = parts.join(" ");
        let mut qualifiers = Qualifiers::of(&whole);
        // The nearest heading has the last word.
        qualifiers.test = parts.iter().rev().find_map(|part| vocabulary::test_in_heading(part));
        if parts.len() > 1 && is_among(&squash(own), "n no number nb nombre numero") && !own.contains('%') {
            qualifiers.unit.is_percentage = false;
        }
        Self { own: excerpt(own), whole, qualifiers, forms }
    }

    /// Whether it has qualifiers at most, as a row of units or of years does.
    pub fn names_nothing(text: &str) -> bool {
        let tokens = tokens(&fold(text));
        (0..tokens.len()).all(|place| role(&tokens, place) < Role::Name)
    }

    /// Its words, without those that name a year, a test, a round or a sex.
    pub fn without_group(&self) -> String {
        let all = tokens(&fold(&self.whole).replace('%', " percent "));
        let kept = (0..all.len()).filter(|&place| !names_group(&all, place)).map(|place| all[place].as_str());
        let name = kept.collect::<Vec<_>>().join(" ").replace("percent", "%");
        // Words that were in brackets, or in an upper heading, may hide the name.
        if Kind::ALL.iter().any(|&kind| Self::new(&name).column(kind).is_some()) {
            name
        } else {
            self.own.clone()
        }
    }

    pub fn has_word(&self, list: &str) -> bool {
        words(&fold(&self.whole)).any(|word| is_among(word, list))
    }

    pub fn is_espens(&self, kind: Kind, column: Column) -> bool {
        !self.own.is_empty() && is_among(&squash(&self.own), names::of_espen(kind, column))
    }

    /// Whether it has one of a column's names, whatever its qualifiers.
    pub fn is_named(&self, column: Column) -> bool {
        self.forms.iter().any(|form| Self::rank_as(column, form).is_some())
    }

    fn rank_as(column: Column, form: &Form) -> Option<usize> {
        let is_allowed = form.dropped < Some(Role::Denominator) || column.has_denominator();
        let names = Some(names::of(column)).filter(|names| is_allowed && names.contains(&form.squashed))?;
        names.split(' ').position(|name| name == form.squashed)
    }

    /// The column of this kind of table that it names.
    pub fn column(&self, kind: Kind) -> Option<Match> {
        let squashed = squash(&self.own);
        let espens = |&column: &Column| {
            let rank = names::of_espen(kind, column)
                .split(' ')
                .position(|name| name == squashed && !name.is_empty())?;
            Some(Match { column, rank, doubt: Doubt::None })
        };
        if let Some(found) = kind.columns().iter().find_map(espens) {
            return Some(found);
        }
        // "Mf rate" and "Antigenaemia (%)" are prevalences.
        let Qualifiers { test, unit, .. } = &self.qualifiers;
        if test.is_some()
            && unit.is_percentage
            && kind.columns().contains(&Column::Prevalence)
            && Self::names_nothing(&self.whole)
            && !self.has_word("pos*")
        {
            return Some(Match { column: Column::Prevalence, rank: 4 * PENALTY, doubt: Doubt::None });
        }
        let (form, column, rank) = self.forms.iter().find_map(|form| {
            kind.columns().iter().find_map(|&column| Some((form, column, Self::rank_as(column, form)?)))
        })?;
        let is_unexplained = |(word, role): &(String, Role)| {
            !(is_among(word, names::of(column)) || (*role == Role::Denominator && column.has_denominator()))
        };
        let is_both = column == Column::Positive && unit.is_percentage && self.qualifiers.says_number;
        let doubt = match &self.qualifiers {
            _ if !column.is_measured() => Doubt::None,
            _ if form.unexplained.iter().any(is_unexplained) || is_both => Doubt::Wording,
            _ if column == Column::Coverage && unit.denominator == Denominator::Nation => Doubt::Wording,
            _ if unit.multiple != 1.0 && !column.has_denominator() => Doubt::Wording,
            Qualifiers { sex: Some(_), .. } if column != Column::Year => Doubt::Wording,
            Qualifiers { names_age_group: true, .. } if column != Column::Year => Doubt::AgeGroup,
            _ => Doubt::None,
        };
        let (column, rank) = self.qualified(kind, column, rank, is_both)?;
        let usefulness = if column == Column::Coverage { unit.denominator as usize } else { 0 };
        let penalties = 1
            + usize::from(!self.qualifiers.names_lf)
            + 2 * usefulness
            + 10 * usize::from(self.qualifiers.round.is_some())
            + 20 * doubt as usize;
        Some(Match { column, rank: rank + PENALTY * penalties, doubt })
    }

    /// What a column of this name is, given its qualifiers.
    fn qualified(&self, kind: Kind, column: Column, rank: usize, is_both: bool) -> Option<(Column, usize)> {
        use Column::*;
        let Qualifiers { unit, subject, names_nets, .. } = &self.qualifiers;
        let is_of_surveys = matches!(kind, Kind::Surveys | Kind::EspenSites | Kind::Counts);
        match column {
            AgeBand if self.has_word("min minim*") && !self.has_word("max maxim*") => {
                Some((AgeFrom, PENALTY - 1))
            }
            AgeBand if self.has_word("max maxim*") && !self.has_word("min minim*") => {
                Some((AgeTo, PENALTY - 1))
            }
            // India's "disease rate" is the share with lymphoedema or hydrocele.
            Disease if unit.is_percentage => None,
            Coverage if *names_nets => Some((NetUse, PENALTY - 1)),
            Examined | Positive | Prevalence | Tally | Result | MfCount | Coverage | Treated | Requiring
            | Drug
                if subject.is_some() =>
            {
                None
            }
            Coverage | Treated if unit.denominator == Denominator::Places => None,
            // ESPEN's `Cov` is of those targeted.
            Coverage if kind.is_espen() && unit.denominator != Denominator::Everyone => None,
            // ESPEN's `Location` says whether it was a school.
            Site if kind.is_espen() && squash(&self.own) == "location" => None,
            Year if is_of_surveys && self.has_word("mda pc amm tdm dmm") => None,
            Positive if unit.is_percentage && !is_both => Some((Prevalence, PENALTY - 1)),
            Treated if unit.is_percentage => Some((Coverage, PENALTY - 1)),
            Examined | MfCount | Population | Targeted | Requiring if unit.is_percentage => None,
            // A density is not the number seen on the slide.
            MfCount if unit.is_millilitres => None,
            _ => Some((column, rank)),
        }
    }
}
