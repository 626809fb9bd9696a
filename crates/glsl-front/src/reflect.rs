//! A shader's interface and memory layouts, without a compiler (feature `reflect`).
//!
//! Start at [`Shader::reflect`].

use glsl_front_reflect::Unit;
#[doc(inline)]
pub use glsl_front_reflect::{
    Access, Block, BlockKind, Interpolation, Member, Reflection, Resource, ResourceKind,
    SpecializationConstant, Variable, WorkGroup,
};

use crate::{Error, Options, Shader};

impl Shader {
    /// Lists the inputs, outputs, uniforms, resources and blocks, with the offset of each member
    /// (feature `reflect`).
    ///
    /// In a [recovered](Error::recovered) shader, a declaration whose type has an error is left out.
    ///
    /// ```
    /// use glsl_front::{Options, Stage, Target};
    ///
    /// let text = "#version 450
    ///     layout(set = 1, binding = 3) uniform sampler2D layers[4];
    ///     layout(location = 0) out vec4 color;
    ///     void main() { color = texture(layers[0], vec2(0)); }";
    /// let options = Options::new().with_stage(Stage::Fragment).with_target(Target::Vulkan);
    /// let reflection = glsl_front::parse(text, &options)?.reflect(&options)?;
    ///
    /// let layers = reflection.resource("layers").unwrap();
    /// assert_eq!((layers.set, layers.binding, layers.count), (Some(1), Some(3), Some(4)));
    /// assert_eq!(reflection.outputs[0].location, Some(0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are more members than [`Limits::reflected_members`](crate::Limits::reflected_members)
    /// allows. How the shader was read is settled, so only the limits and the handler of `options` count.
    pub fn reflect(&self, options: &Options) -> Result<Reflection, Error<Reflection>> {
        let mut reporter = options.reporter();
        glsl_front_reflect::reflect(self.unit(), &mut reporter)
            .ok_or_else(|| Error::new(reporter.into_diagnostics(), None))
    }

    pub(crate) fn unit(&self) -> Unit<'_> {
        Unit {
            ast: self.ast(),
            analysis: self.analysis(),
            sources: self.sources(),
            language: self.language(),
        }
    }
}
