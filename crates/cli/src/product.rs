//! What the library's runs give, as far as the commands treat them all alike.

use glsl_front::preprocessor::Preprocessed;
use glsl_front::{Diagnostic, Error, Expanded, Runtime, Shader, Syntax, osl};

pub(crate) trait Product {
    fn diagnostics(&self) -> &[Diagnostic];
    fn preprocessed(&self) -> &Preprocessed;
}

macro_rules! products {
    ($($type:ty),*) => {$(
        impl Product for $type {
            fn diagnostics(&self) -> &[Diagnostic] {
                <$type>::diagnostics(self)
            }

            fn preprocessed(&self) -> &Preprocessed {
                <$type>::preprocessed(self)
            }
        }
    )*};
}

products!(Shader, Syntax, Expanded, Runtime, osl::Shader, osl::Syntax);

/// The diagnostics of a run, however it ended.
pub(crate) fn diagnostics<T: Product>(result: &Result<T, Error<T>>) -> &[Diagnostic] {
    result.as_ref().map_or_else(Error::diagnostics, T::diagnostics)
}
