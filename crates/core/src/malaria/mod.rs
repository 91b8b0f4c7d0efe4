pub(crate) type MalariaLf = crate::transfil::Transfil<crate::transfil::FastKernel>;
