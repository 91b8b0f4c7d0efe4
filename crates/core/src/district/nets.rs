//! Gives the usual bed nets to a history whose source does not record them.

use crate::records::{DistrictRecords, PastYear};

/// In the districts on which the model was calibrated, median net use was nil before this year.
pub const USUAL_NETS_FROM: i32 = 2013;
/// Their median from then on.
pub const USUAL_NET_USE: f64 = 0.5;

impl DistrictRecords {
    /// Unknown is not zero: without its nets, a district would be forecast a rebound that its surveys rule out.
    /// The history must be in order of year. Afterwards, `omits_nets` says whether nets were assumed.
    pub fn assume_usual_nets(&mut self) {
        let history = &mut self.history;
        self.omits_nets &= history.iter().all(|past| past.net_use.is_none())
            && history.iter().any(|past| past.year >= USUAL_NETS_FROM);
        if !self.omits_nets {
            return;
        }
        let place = history.partition_point(|past| past.year < USUAL_NETS_FROM);
        if history[place].year > USUAL_NETS_FROM {
            history
                .insert(place, PastYear { year: USUAL_NETS_FROM, drug: None, coverage: None, net_use: None });
        }
        history[place].net_use = Some(USUAL_NET_USE);
    }
}
