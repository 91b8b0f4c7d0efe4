//! The paper's deterministic results.

use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{Control, DAYS_PER_YEAR, Definition, Disease, INPUTS, Method, Parameters, Simulation};

use super::Checks;
use super::Verdict::{Claim, Near};
use super::Within::{Absolute, Percent};

const INFERRED_NETS: &str = "**inferred** r, s";

/// For each disease, the first index is of biting and the second of the mosquitoes' death rate.
fn biting_comes_first(indices: &[f64]) -> bool {
    indices.chunks(indices.len() / 2).all(|of_one| of_one[0].abs() > of_one[1].abs())
}

fn at(density: f64) -> Parameters {
    Parameters::default().with_density(density)
}

fn with_printed_death_rate() -> Parameters {
    let mut parameters = Parameters::default();
    parameters.malaria_death_rate = 9e-5;
    parameters
}

#[test]
#[rustfmt::skip]
fn reproduction_numbers_and_thresholds_are_reproduced_and_documented() {
    let mut checks = Checks::new();
    let paper = Parameters::default();
    let r0 = |parameters: Parameters| {
        Disease::BOTH.map(|disease| [parameters.r0_alone(disease), parameters.r0_beside_other(disease)]).concat()
    };
    checks.row("R0 of malaria alone and beside LF; of LF alone and beside malaria", "little interaction", &r0(paper), "30.50, 28.91, 1.180, 1.183", Percent(0.2), Claim(|ours| ours.chunks(2).all(|pair| (pair[1] / pair[0] - 1.0).abs() < 0.1), "under 10%; **inferred** δh"));
    checks.unpublished("The same at D = 160", &r0(at(160.0)), "61.00, 50.66, 2.360, 2.366", Percent(0.2));
    let printed = with_printed_death_rate();
    checks.row("Rise in LF's R0 beside malaria with the printed δh, %", "very small", &[100.0 * (printed.r0_beside_other(Lf) / printed.r0_alone(Lf) - 1.0)], "26", Absolute(0.5), Claim(|ours| ours[0] < 10.0, "as printed"));
    let state = paper.equilibrium();
    checks.unpublished("Equilibrium N, I/N, W, F, P", &[state.people(), state.prevalence(Malaria, &paper), state.worms, state.mf, state.prevalence(Lf, &paper)], "971.2, 0.1388, 0.1283, 2.593, 0.2256", Percent(0.5));
    let netted = paper.under(Control::nets(0.8));
    checks.unpublished("a and μm at 80% net use", &[netted.biting_rate, netted.mosquito_death_rate], "0.27290, 0.26786", Percent(0.1));
    let critical = paper.critical_density(Lf);
    checks.row("LF's critical D, and its bites in 30 days", "67, about 675", &[critical, 30.0 * paper.biting_rate * critical], "67.8, 671", Percent(0.5), Near(&[67.0, 675.0], ""));

    let mut threshold = |figure, disease, density, methods: &[Method], paper, prototype, verdict| {
        let percent = |&method| 100.0 * at(density).elimination_threshold(disease, method).unwrap();
        checks.row(figure, paper, &methods.iter().map(percent).collect::<Vec<_>>(), prototype, Absolute(0.2), verdict);
    };
    threshold("Net use that ends LF, %", Lf, 80.0, &[Method::Nets], "6 or 8", "6.8", Claim(|ours| (6.0..=8.0).contains(&ours[0]), INFERRED_NETS));
    threshold("Larval control that ends LF, %", Lf, 80.0, &[Method::LarvalControl], "20", "15.2", Near(&[20.0], "the paper's next figure implies 16"));
    threshold("The same at D = 160", Lf, 160.0, &[Method::LarvalControl], "58", "57.6", Near(&[58.0], ""));
    threshold("Nets, and both measures, that end LF at D = 160, %", Lf, 160.0, &[Method::Nets, Method::Both], "36, 26", "32.9, 23.4", Near(&[36.0, 26.0], INFERRED_NETS));
    threshold("Nets, larval control and both that end malaria, %", Malaria, 80.0, &Method::ALL, "90, 100, 70", "89.3, 96.7, 68.8", Near(&[90.0, 100.0, 70.0], INFERRED_NETS));
    threshold("The same at D = 160", Malaria, 160.0, &Method::ALL, "100, 100, 78", "97.6, 98.4, 76.8", Near(&[100.0, 100.0, 78.0], INFERRED_NETS));

    let both = |parameters: Parameters| parameters.under(Method::Both.at(0.8));
    checks.row("Both at 80%: D above which malaria persists; LF's R0 at D = 330", "by 330 malaria returns, LF does not", &[paper.density() / both(paper).r0_alone(Malaria), both(at(330.0)).r0_alone(Lf)], "221, 0.073", Percent(1.0), Claim(|ours| ours[0] <= 330.0 && ours[1] < 1.0, INFERRED_NETS));
    let with_establishment = |multiple: f64| {
        let mut parameters = at(3000.0 / 30.0 / paper.biting_rate);
        parameters.worms_per_larva *= multiple;
        both(parameters).r0_alone(Lf)
    };
    checks.row("Both at 80%, 3,000 bites a month: LF's R0 with ψ × 3.4 and × 18", "ends, persists", &[3.4, 18.0].map(with_establishment), "0.227, 1.20", Percent(1.0), Claim(|ours| ours[0] < 1.0 && ours[1] > 1.0, INFERRED_NETS));
    checks.document("malaria-thresholds");
}

#[test]
fn without_induced_deaths_neither_disease_changes_the_others_r0() {
    let (mut harmless_lf, mut harmless_malaria) = (Parameters::default(), Parameters::default());
    harmless_lf.larval_harm = 0.0;
    (harmless_malaria.sporozoite_harm, harmless_malaria.malaria_death_rate) = (0.0, 0.0);
    for (disease, parameters) in [(Malaria, harmless_lf), (Lf, harmless_malaria)] {
        assert!((parameters.r0_beside_other(disease) - parameters.r0_alone(disease)).abs() < 1e-9);
    }
}

#[test]
#[rustfmt::skip]
fn declines_and_removals_are_reproduced_and_documented() {
    let mut checks = Checks::new();
    let (paper, printed) = (Parameters::default(), with_printed_death_rate());
    let days = |parameters, disease, method: Method| {
        let start = Simulation::at_equilibrium(parameters).under(method.at(0.8));
        [2.0, 32.0].map(|fold| start.days_to_reach(disease, start.prevalence(disease) / fold).unwrap())
    };
    let inferred = "**inferred** δh, r, s";
    checks.row("Both at 80%: days for malaria to fall 2-fold and 32-fold", "218, 3552", &days(paper, Malaria, Method::Both), "217, 3421", Percent(1.0), Near(&[218.0, 3552.0], inferred));
    checks.row("The same for LF", "2884, 11554", &days(paper, Lf, Method::Both), "2808, 11464", Percent(1.0), Near(&[2884.0, 11554.0], inferred));
    checks.row("The same for LF, with larval control alone", "nearly 10 years, about 41", &days(paper, Lf, Method::LarvalControl), "3490, 14814", Percent(1.0), Near(&[10.0 * DAYS_PER_YEAR, 41.0 * DAYS_PER_YEAR], "**inferred** δh"));
    checks.row("The first two rows with the printed δh", "as above", &[days(printed, Malaria, Method::Both), days(printed, Lf, Method::Both)].concat(), "214, 4019, 3383, 12425", Percent(1.0), Near(&[218.0, 3552.0, 2884.0, 11554.0], "as printed"));
    checks.row("The third with the printed δh, in years", "as above", &days(printed, Lf, Method::LarvalControl).map(|days| days / DAYS_PER_YEAR), "11.8, 46.4", Percent(1.0), Near(&[10.0, 41.0], "as printed"));
    let [nets, larval, both] = Method::ALL.map(|method| paper.under(method.at(0.8)));
    checks.row("At 80%: malaria's new prevalence under nets and under larval control; its R0 under both", "persists, persists, ends", &[nets.settled_prevalence(Malaria), larval.settled_prevalence(Malaria), both.r0_alone(Malaria)], "0.0646, 0.1195, 0.362", Percent(1.0), Claim(|ours| ours[0] > 0.0 && ours[1] > 0.0 && ours[2] < 1.0, INFERRED_NETS));

    let start = paper.equilibrium();
    let change = |share: f64| 100.0 * (share / start.infectious_share(Lf) - 1.0);
    let cured = Simulation::new(paper, start.without(Malaria));
    let yearly: Vec<f64> = cured.every(DAYS_PER_YEAR).take(500).map(|moment| change(moment.state.infectious_share(Lf))).collect();
    let peak = (0..yearly.len()).max_by(|&one, &other| yearly[one].total_cmp(&yearly[other])).unwrap();
    let at_day_100 = change(cured.after(100.0).state.infectious_share(Lf));
    let at_end = change(paper.equilibrium_without(Malaria).infectious_share(Lf));
    checks.unpublished("Share of mosquitoes infectious with LF", &[start.infectious_share(Lf)], "0.03100", Percent(0.5));
    checks.row("Malaria removed: % change in that share at day 100, at its peak and in the end", "rises, then ends slightly lower", &[at_day_100, yearly[peak], at_end], "1.8, 6.8, -0.6", Absolute(0.2), Claim(|ours| ours[0] > 0.0 && (-10.0..0.0).contains(&ours[2]), "over centuries; **inferred** δh"));
    checks.unpublished("The year of that peak", &[peak as f64], "52", Absolute(1.0));
    let first_lower = yearly.iter().skip(1).position(|&change| change < 0.0).unwrap();
    assert!((250..350).contains(&first_lower), "{first_lower}");
    let [with, without] = [printed.equilibrium(), printed.equilibrium_without(Malaria)].map(|state| state.infectious_share(Lf));
    checks.row("The final change with the printed δh, %", "slightly lower", &[100.0 * (without / with - 1.0)], "-54", Absolute(0.5), Claim(|ours| (-10.0..0.0).contains(&ours[0]), "as printed"));
    let without_lf = Simulation::new(paper, start.without(Lf)).after(100.0 * DAYS_PER_YEAR).state;
    checks.row("LF removed: share of mosquitoes infectious with malaria, before and after", "rises", &[start, without_lf].map(|state| state.infectious_share(Malaria)), "0.02361, 0.02440", Percent(0.5), Claim(|ours| ours[1] > ours[0], ""));
    checks.document("malaria-declines");
}

#[test]
#[rustfmt::skip]
fn sensitivity_indices_are_reproduced_and_documented() {
    let mut checks = Checks::new();
    let indices = |disease, definition, names: &str| -> Vec<f64> {
        let input = |name| INPUTS.iter().find(|input| input.name == name).unwrap();
        names.split(' ').map(|name| Parameters::default().sensitivity(disease, input(name), definition)).collect()
    };
    let frozen = |names| Disease::BOTH.map(|disease| indices(disease, Definition::Frozen, names)).concat();
    checks.row("Frozen: a and μm, on malaria and then on LF", "a first, μm second", &frozen("biting_rate mosquito_death_rate"), "1.974, -1.272, 1.992, -1.137", Absolute(0.01), Claim(biting_comes_first, "**inferred** definition"));
    checks.row("Frozen: μi and μe, likewise", "small", &frozen("sporozoite_harm larval_harm"), "-0.227, -0.029, -0.015, -0.096", Absolute(0.01), Claim(|ours| ours.iter().all(|index| index.abs() < 0.5), "under 0.5"));
    let of_lf = "worms_per_larva larvae_per_infectious_mosquito mf_per_worm gut_crossing worm_death_rate mf_death_rate larval_maturation_rate mf_uptake larval_clearance_rate mf_at_half_prevalence larval_harm";
    let largest = indices(Malaria, Definition::Resettled, of_lf).into_iter().map(f64::abs).fold(0.0, f64::max);
    checks.unpublished("Settled again: the largest of LF's parameters on malaria", &[largest], "0.31", Absolute(0.01));
    let shared = Disease::BOTH.map(|disease| indices(disease, Definition::Alone, "biting_rate mosquito_death_rate emergence")).concat();
    checks.row("Alone: a, μm and Λ, on malaria and then on LF", "a first, μm second", &shared, "2.000, -2.293, 1.000, 2.000, -2.163, 1.000", Absolute(0.002), Claim(biting_comes_first, "with this definition"));
    let of_malaria = "mosquito_to_human infectious_to_mosquito recovery_rate sporozoite_maturation_rate recovered_to_mosquito immunity_loss_rate sporozoite_harm";
    checks.unpublished("Alone, on malaria: c, b, γ, νe, bR, ω, μi", &indices(Malaria, Definition::Alone, of_malaria), "1.000, 0.628, -0.614, 0.524, 0.372, -0.345, -0.231", Absolute(0.002));
    checks.unpublished("Alone, on LF: ψ, L3, α, m, μw, μf, ρ, ky, ι, kr, μe", &indices(Lf, Definition::Alone, of_lf), "1.000, 1.000, 1.000, 1.000, -1.000, -1.000, 0.864, 0.737, -0.605, -0.263, -0.096", Absolute(0.002));
    checks.document("malaria-sensitivity");
}
