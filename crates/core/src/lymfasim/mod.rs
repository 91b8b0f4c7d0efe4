pub(crate) type Lymfasim = crate::transfil::Transfil<crate::transfil::FastKernel>;
