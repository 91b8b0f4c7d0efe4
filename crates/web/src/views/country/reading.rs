//! Changes the country's files, and reads them. A file that cannot be read is left out, and the others stay.

use std::sync::Arc;

use leptos::prelude::*;
use lf_core::scenario::{CoEndemic, is_saved_country};
use lf_country::{
    Boundaries, Choices, Country, GivenFile, National, Refusal, SavedCountry, invented_country,
    is_boundary_file, is_invented,
};
use lf_import::Cause;
use lf_ui::{say, words};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use super::kept::{self, Files, usual_choices};
use super::matching;
use super::state::CountryState;
use crate::workers::{FilesRead, ReadFiles, WorkerClient};
use crate::{browser, files, storage};

const MOST_DISTRICTS: usize = 5000;

fn keyed(file: GivenFile) -> (String, Arc<GivenFile>) {
    (storage::new_key(kept::FILE), file.into())
}

/// Of boundaries, only the simplified outlines are kept. A saved country has the same ending as some of them, but begins otherwise.
async fn kept_bytes(file: &File) -> Result<Vec<u8>, String> {
    let start = files::all_bytes_of(file.slice_with_i32_and_i32(0, 1000).as_ref().unwrap_or(file)).await?;
    if !is_boundary_file(&file.name()) || is_saved_country(&start) {
        return files::bytes_of(file).await;
    }
    Boundaries::refuse_oversize(file.size() as u64, words())?;
    WorkerClient::spawn()?.simplify(file).await?
}

/// What still holds for another country. A disease that only rules drugs out is kept, as it is the safer mistake.
fn for_another_country(choices: &Choices) -> Choices {
    let mut next = usual_choices();
    (next.options, next.prices) = (choices.options, choices.prices);
    next.options.treated_until = None;
    next.co_endemic_everywhere =
        choices.co_endemic_everywhere.filter(|&disease| disease != CoEndemic::Neither);
    next
}

/// Release 2 stored a disease for the whole country as a correction of each district.
fn gather_diseases(choices: &mut Choices, country: &Country) {
    let mut diseases =
        country.districts.iter().map(|entry| choices.co_endemic.get(&entry.place.key).copied());
    if let Some(first) = diseases.next().flatten().filter(|&first| diseases.all(|other| other == Some(first)))
    {
        choices.co_endemic_everywhere = Some(first);
        choices.co_endemic.clear();
    }
}

impl CountryState {
    /// Files are changed by one piece of work after another.
    async fn in_turn(self, work: impl Future<Output = ()>) {
        *self.readings.write() += 1;
        let lock = self.reading.get_value();
        let _turn = lock.lock().await;
        work.await;
        *self.readings.write() -= 1;
    }

    /// Takes up what this device keeps, which another tab may have changed. The files are read again if they
    /// differ, or if the language does.
    pub async fn load(self, language: String) {
        self.in_turn(async move {
            let (open, earlier) = (
                self.files.get_untracked(),
                self.kept.of_release_2().await.filter(|_| self.read_in.read_value().is_empty()),
            );
            let is_reworded =
                std::mem::replace(&mut *self.read_in.write_value(), language.clone()) != language;
            let (files, is_of_release_2) = (self.kept.files(&open).await, earlier.is_some());
            let (files, mut choices) = match earlier.filter(|_| files.is_empty()) {
                Some(earlier) => earlier,
                None => (files, self.kept.choices().await),
            };
            if files == open && !is_reworded && choices.matches == self.choices.read_untracked().matches {
                return self.take_choices(choices);
            }
            self.refusals.set(Vec::new());
            self.files.set(files.clone());
            self.choices.set(choices.clone());
            let found = self.read(files.clone(), files.len(), &choices).await.map(|(_, found)| found);
            if is_of_release_2 {
                found.iter().for_each(|found| gather_diseases(&mut choices, &found.country));
                self.kept.replace_release_2(&files, &choices);
                self.choices.set(choices);
            }
            self.show_country(found);
        })
        .await;
    }

    pub fn add_files(self, chosen: Vec<File>) {
        self.change_files(async move |files, choices| {
            for file in chosen {
                let refuse =
                    |reason: String| self.refuse(say!("in-place", place = file.name(), message = reason));
                match kept_bytes(&file).await {
                    Ok(bytes) if is_saved_country(&bytes) => {
                        match SavedCountry::from_file(&bytes, browser::today().year, words()) {
                            Ok(saved) => {
                                (*files, *choices) = (
                                    saved.files.into_iter().map(keyed).collect(),
                                    Some(saved.choices.on(browser::today())),
                                )
                            }
                            Err(reason) => refuse(reason),
                        }
                    }
                    Ok(bytes) => {
                        files.retain(|(_, known)| !is_invented(known) && known.bytes != bytes);
                        files.push(keyed(GivenFile { name: file.name(), bytes, layouts: Vec::new() }));
                    }
                    Err(reason) => refuse(reason),
                }
            }
        });
    }

    pub fn add_given_files(self, given: Vec<GivenFile>) {
        self.change_files(async move |files, _| files.extend(given.into_iter().map(keyed)));
    }

    pub fn open_example(self) {
        self.change_files(async |files, choices| {
            (*files, *choices) = (
                invented_country(browser::today().planning_year()).into_iter().map(keyed).collect(),
                Some(usual_choices()),
            );
        });
    }

    /// For a state of its own, as nothing is kept.
    pub async fn show_invented(self) {
        let files: Files =
            invented_country(browser::today().planning_year()).into_iter().map(keyed).collect();
        let found = self.read(files.clone(), files.len(), &usual_choices()).await;
        self.show_country(found.map(|(_, found)| found));
    }

    /// Says which district the name with this key is, or takes back what was said.
    pub fn match_name(self, key: String, district: Option<String>) {
        self.change_files(async move |_, choices| {
            let mut changed = self.choices.get_untracked();
            changed.matches.remove(&key);
            changed.matches.extend(district.map(|district| (key, district)));
            *choices = Some(changed);
        });
    }

    pub fn remove_file(self, key: String) {
        self.change_files(async move |files, _| files.retain(|(other, _)| *other != key));
    }

    /// Brings back the files that were last dropped, and the choices that went with them.
    pub fn undo_files(self) {
        let Some((earlier, earlier_choices)) = self.dropped.get_untracked() else { return };
        self.change_files(async move |files, choices| (*files, *choices) = (earlier, earlier_choices));
    }

    fn refuse(self, reason: String) {
        self.refusals.write().push(reason + " " + &say!("country-files.unchanged"));
    }

    /// `change` may also give the choices that come with the files.
    fn change_files(self, change: impl AsyncFnOnce(&mut Files, &mut Option<Choices>) + 'static) {
        spawn_local(self.in_turn(async move {
            self.refusals.set(Vec::new());
            let (before, mut given_choices) = (self.files.get_untracked(), None);
            let mut files = before.clone();
            change(&mut files, &mut given_choices).await;
            let known =
                files.iter().take_while(|(key, _)| before.iter().any(|(other, _)| other == key)).count();
            let has_new = known < files.len();
            let in_force = given_choices.clone().unwrap_or_else(|| self.choices.get_untracked());
            let Some((files, found)) =
                self.read(files, known, &in_force).await.filter(|(files, _)| !has_new || files.len() > known)
            else {
                return;
            };
            let files: Files = files
                .into_iter()
                .enumerate()
                .filter(|(place, _)| found.used.contains(place))
                .map(|(_, file)| file)
                .collect();

            let choices = self.choices.get_untracked();
            let is_another = self.latest.read_value().as_ref().is_some_and(|open| {
                let keys: std::collections::BTreeSet<&str> =
                    open.country.districts.iter().map(|entry| &*entry.place.key).collect();
                !found.country.districts.is_empty()
                    && !found.country.districts.iter().any(|entry| keys.contains(&*entry.place.key))
            });
            let was_invented = before.iter().any(|(_, file)| is_invented(file))
                && !files.iter().any(|(_, file)| is_invented(file));
            let new_choices =
                given_choices.or_else(|| match was_invented || (files.is_empty() && !before.is_empty()) {
                    true => Some(usual_choices()),
                    false => is_another.then(|| for_another_country(&choices)),
                });
            let is_dropped = |(_, old): &(String, Arc<GivenFile>)| {
                !is_invented(old) && files.iter().all(|(_, file)| file.bytes != old.bytes)
            };
            self.dropped.set(
                before
                    .iter()
                    .any(is_dropped)
                    .then(|| (before.clone(), new_choices.as_ref().map(|_| choices.clone()))),
            );
            if is_another || files.is_empty() {
                kept::forget_evidence();
            }
            self.kept.put_files(&before, &files);
            self.files.set(files);
            if let Some(new_choices) = new_choices {
                self.kept.put_choices(&choices, &new_choices);
                self.choices.set(new_choices);
            }
            self.show_country(Some(found));
        }));
    }

    /// The first `known` files are never left out. Gives those that were read, unless they cannot be.
    async fn read(self, mut files: Files, known: usize, choices: &Choices) -> Option<(Files, FilesRead)> {
        loop {
            if files.is_empty() {
                return Some((files, FilesRead { country: Country::default(), map: None, used: Vec::new() }));
            }
            let request = ReadFiles {
                files: files.iter().map(|(_, file)| (**file).clone()).collect(),
                this_year: browser::today().year,
                matches: choices.matches.clone(),
            };
            let read = async { WorkerClient::spawn()?.read_country(request).await }.await;
            let Refusal { text, question } = match read
                .unwrap_or_else(|failure| Err(String::from(failure).into()))
            {
                Ok(found) if found.country.districts.len() <= MOST_DISTRICTS => return Some((files, found)),
                Ok(_) => say!("country-too-many.page", most = MOST_DISTRICTS).into(),
                Err(refusal) => refusal,
            };
            let named = files
                .iter()
                .enumerate()
                .filter(|(_, (_, file))| text.starts_with(&file.name))
                .max_by_key(|(_, (_, file))| file.name.len());
            let at_fault = question
                .as_ref()
                .map(|(file, ..)| *file)
                .or(named.map(|(place, _)| place))
                .filter(|&place| place >= known);
            let question = question.filter(|(.., problem)| {
                problem.cause.is_question() || matches!(problem.cause, Cause::OtherSubject { .. })
            });
            if let Some((place, (_, table, _))) = at_fault.zip(question)
                && let Ok(Some(answer)) = matching::ask(self, &files[place].1, table).await
            {
                Arc::make_mut(&mut files[place].1).layouts.push(answer);
                continue;
            }
            self.refuse(text);
            files.remove(at_fault?);
        }
    }

    fn show_country(self, found: Option<FilesRead>) {
        let (country, map) = found.map(|found| (found.country, found.map)).unwrap_or_default();
        self.map.set(map.map(Arc::new));
        self.adopt(
            (!country.districts.is_empty())
                .then(|| National::new(country.into(), self.choices.get_untracked())),
        );
    }

    pub fn forget(self) {
        self.kept.forget();
        self.files.set(Vec::new());
        self.dropped.set(None);
        self.choices.set(usual_choices());
        self.show_country(None);
    }
}
