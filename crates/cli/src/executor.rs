//! Spreads work over threads, behind a progress bar.

use std::io;

use indicatif::{ProgressBar, ProgressStyle};
use lf_core::executor::Executor;
use lf_core::job::{self, Answer, Job, JobRunner, Task};
use lf_wording::Catalogue;
use rayon::prelude::*;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Kernel {
    /// The kernel that the page uses
    #[default]
    Fast,
    /// The same model stepped person by person: much slower, for checking
    Plain,
}

#[derive(clap::Args)]
pub struct Cores {
    /// How many threads to use; the results do not depend on it [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

pub struct Threads<'a> {
    pool: rayon::ThreadPool,
    kernel: Kernel,
    words: &'a Catalogue,
}

impl<'a> Threads<'a> {
    pub fn new(cores: &Cores, kernel: Kernel, words: &'a Catalogue) -> io::Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(cores.threads.map_or(0, usize::from)).build();
        Ok(Self { pool: pool.map_err(io::Error::other)?, kernel, words })
    }

    pub fn count(&self) -> usize {
        self.pool.current_num_threads()
    }

    fn with_message(&self, message: &'static str) -> WithProgressBar<'_> {
        WithProgressBar { threads: self, message }
    }
}

/// The bar goes to standard error, and only when that is a terminal.
struct WithProgressBar<'a> {
    threads: &'a Threads<'a>,
    message: &'static str,
}

impl Executor for WithProgressBar<'_> {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}% {eta}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(count as u64)
            .with_style(style)
            .with_message(self.threads.words.text(self.message));
        self.threads.pool.install(|| {
            (0..count).into_par_iter().with_max_len(1).for_each(|piece| {
                work(piece);
                bar.inc(1);
            });
        });
        bar.finish_and_clear();
    }
}

impl Executor for Threads<'_> {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        self.with_message("progress-simulating").each(count, work);
    }
}

impl JobRunner for Threads<'_> {
    fn execute(&self, job: Job) -> Answer {
        let message =
            if job.task == Task::Baselines { "progress-calibrating" } else { "progress-simulating" };
        let new_engine = match self.kernel {
            Kernel::Fast => || job::engine(0),
            Kernel::Plain => job::plain_engine,
        };
        job::run_in_pieces(&job, &self.with_message(message), new_engine)
    }
}
