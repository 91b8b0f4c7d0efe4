//! The date, which the core is told as it has no clock.

const JULY: u32 = 7;

#[derive(Clone, Copy, Debug)]
pub struct Today {
    pub year: i32,
    /// From 1 to 12.
    pub month: u32,
}

impl Today {
    /// From July, plans start next year, because medicines must be requested months ahead.
    pub fn planning_year(self) -> i32 {
        self.year + i32::from(self.month >= JULY)
    }
}
