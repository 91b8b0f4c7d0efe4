//! The attendance schemes: from rank in willingness to chance of attending.

use statrs::function::beta::beta_reg;
use wide::f32x4;

use crate::lanes::{floats, integers};
use crate::scenario::{Adherence, Scheme};
use crate::statistics::{normal_cdf, normal_quantile};

/// Smooth schemes are tabulated over this many equally common classes of people.
const CLASSES: usize = 1024;
/// Closer than this to 0 or 1, a coverage or correlation is taken as its limit.
const NEGLIGIBLE: f64 = 1e-4;

/// How one coverage is shared out among people.
#[derive(Clone, Debug)]
pub struct Turnout {
    /// The least willing, who never attend.
    never_treated: f32,
    rest: Pattern,
}

#[derive(Clone, Debug)]
enum Pattern {
    Uniform(f32),
    /// Ranks from `always` attend every round. The two bands of width
    /// `alternating` below it attend odd and even rounds.
    Groups {
        always: f32,
        alternating: f32,
    },
    ByClass(Box<[f32; CLASSES]>),
}

impl Pattern {
    fn by_class(chances: impl Iterator<Item = f32>) -> Self {
        let mut by_class = Box::new([0.0; CLASSES]);
        by_class.iter_mut().zip(chances).for_each(|(place, chance)| *place = chance);
        Self::ByClass(by_class)
    }
}

impl Turnout {
    pub fn new(adherence: &Adherence, coverage: f64) -> Self {
        let reachable = 1.0 - adherence.never_treated;
        let coverage = (coverage / reachable).min(1.0);
        let correlation = adherence.correlation;
        let groups = |alternating: f64| Pattern::Groups {
            always: (1.0 - coverage + alternating) as f32,
            alternating: alternating as f32,
        };
        let rest = match adherence.scheme {
            _ if !(NEGLIGIBLE..1.0 - NEGLIGIBLE).contains(&coverage) => Pattern::Uniform(coverage as f32),
            Scheme::Systematic => groups(0.0),
            Scheme::FourGroups => {
                groups((adherence.alternating_share / reachable).min(coverage).min(1.0 - coverage))
            }
            Scheme::SemiSystematic => class_means(|rank| coverage * libm::pow(rank, 1.0 / coverage)),
            Scheme::Random => Pattern::Uniform(coverage as f32),
            Scheme::Beta | Scheme::Probit if correlation < NEGLIGIBLE => Pattern::Uniform(coverage as f32),
            Scheme::Beta | Scheme::Probit if correlation > 1.0 - NEGLIGIBLE => groups(0.0),
            Scheme::Beta => beta(coverage, correlation),
            Scheme::Probit => probit(coverage, correlation),
        };
        Self { never_treated: adherence.never_treated as f32, rest }
    }

    pub(crate) fn depends_on_willingness(&self) -> bool {
        self.never_treated != 0.0 || !matches!(self.rest, Pattern::Uniform(_))
    }

    /// `rounds_before` is how many rounds the programme has already given.
    pub fn chance(&self, willingness: f32, rounds_before: u32) -> f32 {
        self.chances(floats(willingness), rounds_before).to_array()[0]
    }

    /// The same, for four people.
    #[inline(always)]
    pub(crate) fn chances(&self, willingness: f32x4, rounds_before: u32) -> f32x4 {
        let rank = || (willingness - floats(self.never_treated)) / floats(1.0 - self.never_treated);
        let chances = match &self.rest {
            Pattern::Uniform(chance) => floats(*chance),
            Pattern::ByClass(chances) => {
                let classes = (rank() * floats(CLASSES as f32)).fast_trunc_int();
                let [a, b, c, d] = classes.min(integers(CLASSES as i32 - 1)).to_array();
                // The never-treated have ranks below zero, and any class will do for them.
                let of = |class: i32| chances[class as usize % CLASSES];
                f32x4::from_array([of(a), of(b), of(c), of(d)])
            }
            Pattern::Groups { always, alternating } => {
                let (rank, top) = (rank(), always - alternating * (rounds_before % 2) as f32);
                let is_in_band = rank.simd_ge(floats(top - alternating)) & rank.simd_lt(floats(top));
                (rank.simd_ge(floats(*always)) | is_in_band) & floats(1.0)
            }
        };
        chances & willingness.simd_ge(floats(self.never_treated))
    }

    /// Ranks in willingness that stand for everyone, each with its share of the people.
    pub(super) fn people(&self) -> impl Iterator<Item = (f32, f64)> {
        let never = f64::from(self.never_treated);
        let others = (0..CLASSES).map(move |class| {
            let willingness = never + (1.0 - never) * (class as f64 + 0.5) / CLASSES as f64;
            (willingness as f32, (1.0 - never) / CLASSES as f64)
        });
        others.chain((never > 0.0).then_some((0.0, never)))
    }

    /// The shares of people who attend 0, 1, … `rounds` rounds.
    pub fn rounds_attended(&self, rounds: u32) -> Vec<f64> {
        let mut shares = vec![0.0; rounds as usize + 1];
        for (willingness, weight) in self.people() {
            let chances = [0, 1].map(|parity| f64::from(self.chance(willingness, parity)));
            let person = super::count_attendances(rounds, |_, before| chances[before as usize % 2]);
            shares.iter_mut().zip(person).for_each(|(share, part)| *share += weight * part);
        }
        shares
    }
}

/// Takes the integral of the chance from rank 0 to a rank, called at rising
/// ranks. Class means from it average exactly to the coverage.
fn class_means(mut integral: impl FnMut(f64) -> f64) -> Pattern {
    let mut below = 0.0;
    let means = (1..=CLASSES).map(|class| {
        let above = integral(class as f64 / CLASSES as f64);
        let mean = (above - below) * CLASSES as f64;
        below = above;
        mean as f32
    });
    Pattern::by_class(means)
}

/// Beta quantiles are slow, so this goes the other way: the rank and the
/// integral are both known at any chance, and are interpolated between chances.
fn beta(coverage: f64, correlation: f64) -> Pattern {
    const CHANCES: u32 = 256;
    let weight = (1.0 - correlation) / correlation;
    let (a, b) = (coverage * weight, (1.0 - coverage) * weight);
    let mut nodes = (1..=CHANCES).map(|node| {
        let chance = f64::from(node) / f64::from(CHANCES);
        (beta_reg(a, b, chance), coverage * beta_reg(a + 1.0, b, chance))
    });
    let (mut low, mut high) = ((0.0, 0.0), (0.0, 0.0));
    class_means(|rank| {
        while high.0 < rank {
            (low, high) = (high, nodes.next().unwrap_or((1.0, coverage)));
        }
        low.1 + (high.1 - low.1) * (rank - low.0) / (high.0 - low.0)
    })
}

fn probit(coverage: f64, hidden_correlation: f64) -> Pattern {
    let centre = normal_quantile(coverage);
    let chances = (0..CLASSES).map(|class| {
        let score = normal_quantile((class as f64 + 0.5) / CLASSES as f64);
        normal_cdf((centre + hidden_correlation.sqrt() * score) / (1.0 - hidden_correlation).sqrt()) as f32
    });
    Pattern::by_class(chances)
}
