//! Smooths simulated shares over the plane: a binomial regression on cubic B-splines,
//! with a penalty on second differences (Eilers and Marx's P-splines).

use super::summary_statistic::Share;

/// Coefficients along the force of infection, and along k.
const SIDES: [usize; 2] = [12, 8];
const COEFFICIENTS: usize = SIDES[0] * SIDES[1];
/// Lets the slope of the log odds change by about 0.3 from knot to knot, given that
/// communities vary about three times as much as binomial samples do.
const PENALTY: f64 = 30.0;
/// Keeps the log odds finite where nobody is ever positive.
const LEAST_SHARE: f64 = 1e-5;
const MOST_STEPS: usize = 12;

/// The splines that are not zero at a place, and their heights there.
pub struct Basis([(usize, f64); 16]);

impl Basis {
    /// Both `shares` are from 0 to 1.
    pub fn at(shares: [f64; 2]) -> Self {
        let [(row, across), (column, up)] = [0, 1].map(|side| {
            let position = shares[side].clamp(0.0, 1.0 - 1e-9) * (SIDES[side] - 3) as f64;
            let (t, s) = (position.fract(), 1.0 - position.fract());
            let middle = |t: f64| 4.0 + t * t * (3.0 * t - 6.0);
            (position as usize, [s * s * s, middle(t), middle(s), t * t * t].map(|height| height / 6.0))
        });
        Self(core::array::from_fn(|n| ((row + n / 4) * SIDES[1] + column + n % 4, across[n / 4] * up[n % 4])))
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Spline(Vec<f64>);

impl Spline {
    pub fn log_odds(&self, basis: &Basis) -> f64 {
        basis.0.iter().map(|&(index, height)| self.0[index] * height).sum()
    }

    /// By iteratively reweighted least squares, from the observed shares.
    pub fn through(data: &[(&Basis, Share)]) -> Self {
        let mut spline = Self(vec![0.0; COEFFICIENTS]);
        for step in 0..MOST_STEPS {
            let (mut matrix, mut sums) = (penalty_matrix(), vec![0.0; COEFFICIENTS]);
            for &(basis, share) in data.iter().filter(|(_, share)| share.trials > 0.0) {
                let observed = share.value().clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
                let log_odds = match step {
                    0 => libm::log((share.successes + 0.5) / (share.trials - share.successes + 0.5)),
                    _ => spline.log_odds(basis).clamp(-14.0, 14.0),
                };
                let expected = logistic(log_odds);
                let variance = expected * (1.0 - expected);
                // A stray positive where none is expected would otherwise throw the next step far off.
                let target = log_odds + ((observed - expected) / variance).clamp(-50.0, 50.0);
                for (place, &(row, height)) in basis.0.iter().enumerate() {
                    let weight = share.trials * variance * height;
                    sums[row] += weight * target;
                    for &(column, other) in &basis.0[..=place] {
                        matrix[row][column] += weight * other;
                    }
                }
            }
            let next = Self(solve(matrix, sums));
            let is_settled =
                data.iter().all(|(basis, _)| (next.log_odds(basis) - spline.log_odds(basis)).abs() < 0.02);
            spline = next;
            if is_settled {
                break;
            }
        }
        spline
    }
}

pub fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-log_odds))
}

/// Its lower triangle. A plane costs nothing, so the spline runs on straight where there are no data.
fn penalty_matrix() -> Vec<[f64; COEFFICIENTS]> {
    let mut matrix = vec![[0.0; COEFFICIENTS]; COEFFICIENTS];
    let mut penalise = |terms: &[(usize, f64)]| {
        for (place, &(row, first)) in terms.iter().enumerate() {
            terms[..=place]
                .iter()
                .for_each(|&(column, second)| matrix[row][column] += PENALTY * first * second);
        }
    };
    let stride = SIDES[1];
    for index in 0..COEFFICIENTS {
        let room = [SIDES[0] - index / stride, stride - index % stride];
        penalise(&[(index, 1e-4)]);
        for (room, step) in room.into_iter().zip([stride, 1]) {
            if room > 2 {
                penalise(&[(index, 1.0), (index + step, -2.0), (index + 2 * step, 1.0)]);
            }
        }
        if room[0] > 1 && room[1] > 1 {
            penalise(&[(index, 1.0), (index + 1, -1.0), (index + stride, -1.0), (index + stride + 1, 1.0)]);
        }
    }
    matrix
}

/// By Cholesky's method, from the lower triangle of a positive definite matrix.
fn solve(mut matrix: Vec<[f64; COEFFICIENTS]>, mut values: Vec<f64>) -> Vec<f64> {
    let dot = |first: &[f64], second: &[f64]| first.iter().zip(second).map(|(a, b)| a * b).sum::<f64>();
    for row in 0..COEFFICIENTS {
        // Splines further apart than this do not overlap.
        let first = row.saturating_sub(3 * SIDES[1] + 3);
        for column in first..=row {
            let rest = matrix[row][column] - dot(&matrix[row][first..column], &matrix[column][first..column]);
            matrix[row][column] =
                if column == row { rest.max(1e-12).sqrt() } else { rest / matrix[column][column] };
        }
        values[row] = (values[row] - dot(&matrix[row][..row], &values[..row])) / matrix[row][row];
    }
    for row in (0..COEFFICIENTS).rev() {
        let later: f64 = (row + 1..COEFFICIENTS).map(|below| matrix[below][row] * values[below]).sum();
        values[row] = (values[row] - later) / matrix[row][row];
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gently_curved_surface_is_recovered_between_its_data() {
        let truth = |[x, y]: [f64; 2]| -4.0 + 5.0 * x - 2.0 * x * x + 3.0 * y * (1.0 - 0.3 * x);
        let places: Vec<[f64; 2]> =
            (0..400).map(|n| [f64::from(n / 20) / 19.0, f64::from(n % 20) / 19.0]).collect();
        let bases: Vec<Basis> = places.iter().map(|&place| Basis::at(place)).collect();
        let share = |place| Share { successes: 1e4 * logistic(truth(place)), trials: 1e4 };
        let data: Vec<_> = bases.iter().zip(places.iter().map(|&place| share(place))).collect();
        let spline = Spline::through(&data);
        for place in [[0.03, 0.5], [0.37, 0.71], [0.9, 0.13]] {
            assert!((spline.log_odds(&Basis::at(place)) - truth(place)).abs() < 0.005, "{place:?}");
        }
    }
}
