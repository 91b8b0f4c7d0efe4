use lf_exhibits::Experiment;

/// The messages that name and explain an experiment, its parameters and their options.
pub fn message_ids(experiment: &Experiment) -> Vec<String> {
    let mut ids =
        vec![format!("experiment-{}", experiment.name), format!("experiment-{}.help", experiment.name)];
    for parameter in experiment.dials {
        let id = format!("dial-{}", parameter.name);
        ids.extend(parameter.options.iter().chain(&["help"]).map(|part| format!("{id}.{part}")));
        ids.push(id);
    }
    ids
}
