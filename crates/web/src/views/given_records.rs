//! A district's or a country's records that come with the page: in its address, in a downloaded copy, or from the page
//! that frames it. They are kept apart from the device's own.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::scenario::is_saved_country;
use lf_course::link;
use lf_ui::{say, words};
use web_sys::File;

use super::on_demand;
use crate::address::{self, RECORDS};
use crate::state::{App, View};
use crate::{browser, files, storage};

pub enum Source {
    Packed(String),
    /// A file's place on this site.
    Site(String),
    Host(String),
}

pub fn open_any_named(app: App) {
    let packed = browser::fragment(RECORDS).or_else(|| browser::preset_parameter(RECORDS));
    if let Some(source) = packed.map(Source::Packed).or_else(|| browser::query("data").map(Source::Site)) {
        open(app, source);
    }
}

pub fn open(app: App, source: Source) {
    storage::set_records_apart();
    browser::mark_page("data-given-records", "");
    // An address that names a view, or a scenario, has said what is to be shown.
    let stays = !matches!(source, Source::Host(_))
        && (address::named_view().is_some() || browser::fragment("s").is_some());
    let name = say!("source-records");
    spawn_local(async move {
        let opened = async {
            let bytes = match source {
                Source::Packed(text) => link::unpack(&text, words())?,
                Source::Site(place) => files::fetch(&place).await?,
                Source::Host(json) => json.into_bytes(),
            };
            if !is_saved_country(&bytes) {
                return (on_demand::districts_code(app).await?.add_district)(app, &bytes)
                    .map(|()| View::District);
            }
            let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(&bytes[..]));
            let file = File::new_with_u8_array_sequence(&parts, "lf-country.json")
                .map_err(|_| say!("link-damaged"))?;
            (on_demand::country_code(app).await?.open)(app, file);
            Ok::<_, String>(View::Country)
        };
        match opened.await {
            Ok(view) if !stays => {
                app.show(None);
                app.arrive_at(view.into());
            }
            Ok(_) => {}
            Err(reason) => app.report(say!("cannot-open", source = name, reason = reason)),
        }
    });
}

/// The records of the open view as a parameter of an address, with its `&`. It is empty if there are none.
pub async fn as_parameter(app: App) -> Result<String, String> {
    let json = match app.view.get_untracked() {
        View::Country => (on_demand::country_code(app).await?.file)(app).map(|(_, json)| json),
        View::District => (on_demand::districts_code(app).await?.records_file)(app),
        _ => None,
    };
    Ok(json.map(|json| format!("&{RECORDS}={}", link::pack(json.as_bytes()))).unwrap_or_default())
}
