//! The smaller charts of the Compare view, in which every height is a share.

use leptos::prelude::*;
use lf_exhibits::{Axis, Chart, Series, Style};
use lf_ui::chart::chart_figure;

pub fn share_chart(title: String, across: Axis, series: Vec<Series>) -> Chart {
    Chart::new(title, across, Axis::new(String::new(), Style::Share).reaching(0.01), series)
}

pub fn small_chart(chart: impl Fn() -> Chart + Send + Sync + 'static) -> AnyView {
    fn view(chart: Box<dyn Fn() -> Chart + Send + Sync>) -> AnyView {
        chart_figure(Memo::new(move |_| chart()).into(), true)
    }
    view(Box::new(chart))
}

/// The numbers of rounds that a person may have taken.
pub fn round_counts(most: usize) -> Axis {
    Axis::of_categories(lf_ui::say!("rounds-taken"), (0..=most).map(|count| count.to_string()).collect())
}
