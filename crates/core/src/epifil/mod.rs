pub(crate) type Epifil = crate::transfil::Transfil<crate::transfil::FastKernel>;
