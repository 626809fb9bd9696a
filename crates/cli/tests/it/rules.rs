//! The preprocessor knows no data, so it has its own word on each version. It has to be that of the data.

use glsl_front::preprocessor::{Dialect as _, Rules};
use glsl_front::symbols::{GlslDialect, Registry};
use glsl_front::{Availability, Environment, Version};

#[test]
fn the_rules_of_each_version_are_those_of_the_data() {
    for &version in Version::ALL {
        let dialect = GlslDialect::new(
            &Registry::builtin(),
            Environment::new(version),
            &Availability::known(),
        );
        assert_eq!(dialect.rules(), Rules::glsl(version.number(), version.is_es()), "{version}");
    }
}
