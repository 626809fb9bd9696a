//! What the library's runs give, as far as the commands treat them all alike.

use glsl_front::{Diagnostic, Error, Expanded, Runtime, Shader, SourceMap, Syntax, osl};

pub(crate) trait Product {
    fn diagnostics(&self) -> &[Diagnostic];
    fn sources(&self) -> &SourceMap;
}

macro_rules! products {
    ($($type:ty),*) => {$(
        impl Product for $type {
            fn diagnostics(&self) -> &[Diagnostic] {
                <$type>::diagnostics(self)
            }

            fn sources(&self) -> &SourceMap {
                self.preprocessed().sources()
            }
        }
    )*};
}

products!(Shader, Syntax, Expanded, Runtime, osl::Shader, osl::Syntax);

/// The diagnostics of a run, however it ended.
pub(crate) fn diagnostics<T: Product>(result: &Result<T, Error<T>>) -> &[Diagnostic] {
    result.as_ref().map_or_else(Error::diagnostics, T::diagnostics)
}
