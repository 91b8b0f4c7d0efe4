//! The view Your data: a district's records, and the model fitted to them. Nothing here leaves the device.

mod check_dialog;
mod district;
mod grid;
mod intake;
mod options;
mod records;

use std::cell::OnceCell;

use leptos::prelude::*;
use lf_ui::{button, lasting, say};

use self::district::District;
use self::intake::Intake;
use crate::files;
use crate::state::{App, View};

thread_local! {
    /// The records last while other views are open.
    static STATE: OnceCell<(District, Intake)> = const { OnceCell::new() };
}

pub fn your_data(app: App) -> AnyView {
    let create = || {
        let district = District::new(app);
        (district, Intake::new(district))
    };
    let (district, intake) = STATE.with(|cell| *cell.get_or_init(|| lasting(create)));
    district.fit_if_language_changed();
    intake.listen_for_drops_and_pastes();
    let compare = move || {
        if app.replace(&say!("data-source"), files::parse(district.fitted_scenario().as_bytes())) {
            app.go_to(View::Compare);
        }
        // On a phone the button is far down, and the comparison's warnings are at the top.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    view! {
        <div class="analysis" role="main">
            <div class="controls">{records::panel(app, district, intake)}</div>
            {district.panel.view(invitation, move || button(say!("data-compare"), "primary onward", compare))}
        </div>
        {intake.dialog()}
    }
    .into_any()
}

fn invitation() -> AnyView {
    let step = |name: &str| view! { <li>{say!(format!("data-steps.{name}"))}</li> };
    view! {
        <p class="finding">{say!("data-invitation")}</p>
        <ol class="steps">{["surveys", "history", "compare"].map(step)}</ol>
    }
    .into_any()
}
