//! Nothing that a command works out or is given may be lost.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

const SURVEYS: &str =
    "district,year,test,examined,positive,unused\nDimba,2016,mf,500,90,x\nDimba,2021,mf,400,24,x\n";
const COUNTRY: &str = "country surveys.csv --history history.csv --vector anopheles --year 2022";

fn folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let history = (2016..2022).fold("district,year,drug,coverage,population\n".to_owned(), |csv, year| {
        csv + &format!("Dimba,{year},IA,75,120000\n")
    });
    fs::write(folder.path().join("surveys.csv"), SURVEYS).unwrap();
    fs::write(folder.path().join("history.csv"), history).unwrap();
    folder
}

fn command(folder: &Path, words: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    command.current_dir(folder).args(words.split(' '));
    command
}

#[test]
fn the_result_is_written_though_nobody_reads_the_messages() {
    let folder = folder();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let fit = "fit surveys.csv --history history.csv --vector anopheles --year 2022";
    let output = command(folder.path(), fit).stderr(writer).stdout(Stdio::piped()).output().unwrap();
    assert!(output.status.success());
    assert!(lf_core::Scenario::from_bytes(&output.stdout).is_ok());
}

#[test]
fn a_path_that_cannot_be_used_is_refused_before_any_work_or_writing() {
    let folder = folder();
    fs::write(folder.path().join("old.xlsx"), "old").unwrap();
    for (options, named) in [
        ("--workbook missing/all.xlsx", "all.xlsx"),
        ("--workbook old.xlsx --map missing/map.svg", "map.svg"),
        ("--workbook .", "."),
        ("--workbook surveys.csv", "surveys.csv"),
        ("--workbook ./kept/../history.csv", "history.csv"),
        ("--workbook old.xlsx --map old.xlsx", "old.xlsx"),
    ] {
        let output =
            command(folder.path(), &format!("{COUNTRY} --checkpoints kept {options}")).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && output.stdout.is_empty() && said.contains(named),
            "{options}: {said}"
        );
        assert_eq!(folder.path().join("kept").read_dir().map_or(0, Iterator::count), 0, "{options}");
        assert_eq!(
            ["old.xlsx", "surveys.csv"].map(|name| fs::read_to_string(folder.path().join(name)).unwrap()),
            ["old", SURVEYS]
        );
    }
}

/// A limit on the size of files stands for a full disk.
#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_old_file_and_still_prints_the_results() {
    let folder = folder();
    fs::write(folder.path().join("old.xlsx"), "old").unwrap();
    let script = format!(
        "trap '' XFSZ; ulimit -f 2; exec \"$0\" {COUNTRY} --rules-only --format csv --workbook old.xlsx"
    );
    let output = Command::new("sh")
        .current_dir(folder.path())
        .args(["-c", &script, env!("CARGO_BIN_EXE_lf-explorer")])
        .output()
        .unwrap();
    assert!(!output.status.success() && String::from_utf8(output.stdout).unwrap().contains("Dimba"));
    assert_eq!(fs::read_to_string(folder.path().join("old.xlsx")).unwrap(), "old");
    assert_eq!(folder.path().read_dir().unwrap().count(), 3);
}

#[test]
fn a_damaged_checkpoint_is_worked_out_again_and_a_team_can_read_it() {
    let folder = folder();
    let run = || {
        command(folder.path(), &format!("{COUNTRY} --checkpoints kept --format json"))
            .output()
            .unwrap()
            .stdout
    };
    let whole = run();
    let kept = folder.path().join("kept").read_dir().unwrap().next().unwrap().unwrap().path();
    let permissions = |path: &Path| fs::metadata(path).unwrap().permissions();
    assert_eq!(permissions(&kept), permissions(&folder.path().join("surveys.csv")));
    let text = fs::read_to_string(&kept).unwrap();
    fs::write(&kept, text.replace("0.1", "0.9")).unwrap();
    assert_ne!(fs::read_to_string(&kept).unwrap(), text);
    assert_eq!(run(), whole);
    assert_eq!(fs::read_to_string(&kept).unwrap(), text);
}
