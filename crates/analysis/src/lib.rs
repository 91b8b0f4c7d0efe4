//! The views Your data and Models, apart from how they look: what they hold, what they ask of their
//! workers, and how a worker answers. Nothing here knows about the browser.

pub mod calls;
mod district;
mod entries;
mod form_fields;
mod kept_file;
mod periods;
mod saved_district;
mod service;
mod sheet_check;
mod short_form;
mod situations;
mod tables;

pub use district::{Delivery, DistrictInputs, Merge, Method, RECORD_KINDS, record_tables, row_count};
pub use form_fields::{Entry, FormField, SurveyPart};
pub use kept_file::KeptFile;
pub use saved_district::{SavedDistrict, TableDraft};
pub use service::{Service, Worksheets};
pub use sheet_check::{Change, SheetCheck, column_letters};
pub use short_form::{FormReading, ShortForm, Today};
pub use situations::situation;
pub use tables::{tables_in, workbooks_together};
