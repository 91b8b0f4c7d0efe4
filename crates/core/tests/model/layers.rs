//! The core's modules form layers, in the order in which `lib.rs` lists them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::read_to_string;
use std::path::{Path, PathBuf};

fn source(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name)
}

/// Without comments, unit tests, and the lines that keep release 1's names.
fn code(path: &Path) -> String {
    if path.is_dir() {
        return path.read_dir().unwrap().map(|entry| code(&entry.unwrap().path())).collect();
    }
    let text = read_to_string(path).unwrap_or_default();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim().starts_with("//") && !line.contains("deprecated::")).collect()
}

/// The first name of each path in `text`, which follows a `crate::`.
fn first_names(text: &str) -> Vec<&str> {
    let name = |text| str::trim(text).split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    match text.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').map(name).collect(),
        None => vec![name(text)],
    }
}

#[test]
fn no_module_uses_a_later_layer_or_lies_on_a_cycle() {
    let root = read_to_string(source("lib.rs")).unwrap();
    let (mut layers, mut homes) = (BTreeMap::new(), BTreeMap::new());
    for (layer, paragraph) in root.split("\n\n").enumerate() {
        for line in paragraph.lines() {
            if let Some(module) = line.trim_start_matches("pub ").strip_prefix("mod ") {
                let module = module.trim_end_matches(';');
                layers.insert(module, layer);
                homes.insert(module, module);
            } else if let Some((module, names)) =
                line.strip_prefix("pub use ").and_then(|path| path.split_once("::"))
            {
                homes.extend(first_names(names).into_iter().map(|name| (name, module)));
            }
        }
    }
    assert!(layers["scenario"] < layers["transfil"] && layers["transfil"] < layers["job"]);

    let uses_of = |module: &str| -> BTreeSet<&str> {
        let code = code(&source(module)) + &code(&source(&format!("{module}.rs")));
        let names = code.split("crate::").skip(1).flat_map(first_names);
        names.filter_map(|name| homes.get(name).copied()).filter(|used| *used != module).collect()
    };
    let mut uses: BTreeMap<_, _> = layers.keys().map(|&module| (module, uses_of(module))).collect();
    assert!(uses["job"].contains("transfil"));
    for (module, used) in &uses {
        let later: Vec<_> = used.iter().filter(|used| layers[*used] > layers[module]).collect();
        assert!(later.is_empty(), "{module} uses {later:?}");
    }
    while let Some(&free) =
        uses.keys().find(|module| uses[*module].iter().all(|used| !uses.contains_key(used)))
    {
        uses.remove(free);
    }
    assert!(uses.is_empty(), "there is a cycle among {:?}", uses.keys());
}
