//! What programs were promised. A change that needs an edit here breaks them.

use std::fmt::Debug;
use std::path::Path;

use glsl_front::symbols::{SymbolTable, Type};
use glsl_front::{Analysis, Ast, Diagnostic, Error, Expanded, Options, Registry, Runtime, Shader};
use glsl_front::{SourceFile, SourceMap, Stage, Syntax, Target, Version};

use crate::{codes_of, folder_of};

const fn is_plain_data<T: Clone + Debug + Send + Sync + 'static>() {}
const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_plain_data::<(Options, Registry, SourceFile, SourceMap, Diagnostic)>();
    is_plain_data::<(Shader, Syntax, Expanded, Runtime, Ast, Analysis, SymbolTable, Type)>();
    is_error::<Error>();
    is_error::<Error<Syntax>>();
    is_error::<Error<()>>();
    is_error::<glsl_front::symbols::DataError>();
    is_error::<glsl_front::preprocessor::IncludeError>();
};

#[cfg(feature = "reflect")]
const _: () = is_plain_data::<(glsl_front::reflect::Reflection, glsl_front::Program)>();

#[cfg(feature = "osl")]
const _: () = {
    use glsl_front::osl;
    is_plain_data::<(osl::Shader, osl::Syntax, osl::Interface, osl::Library, osl::ast::Ast)>();
    is_error::<Error<osl::Shader>>();
};

#[cfg(feature = "syntax")]
const _: () = {
    use glsl_front::syntax;
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<syntax::Document<'_>>();
    is_plain_data::<(syntax::SyntaxTree, syntax::Edits, syntax::Rename)>();
    is_error::<syntax::EditError>();
    is_error::<syntax::RenameError>();
};

#[test]
fn the_entry_points_keep_their_shape() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let text = "#include <lib.glsl>\nconst float weights[SAMPLES] = float[](W, W, W, W);";
    let root = folder_of(&[("lib/lib.glsl", "#define W 0.25"), ("a.frag", text)]);
    let options = Options::new()
        .with_stage(Stage::Fragment)
        .with_target(Target::Vulkan)
        .with_default_version("450".parse()?)
        .with_define("SAMPLES", "4")
        .with_include_dir(root.path().join("lib"));

    let shader = glsl_front::parse(text, &options)?;
    let (ast, symbols, warnings) = (shader.ast(), shader.symbols(), shader.diagnostics());
    assert!(symbols.global("weights").is_some() && warnings.is_empty());
    assert_eq!(glsl_front::parse_file(root.path().join("a.frag"), &options)?.ast(), ast);
    assert_eq!(glsl_front::parse_syntax(text, &options)?.ast(), ast);

    let error = glsl_front::parse("float x = y;", &options).unwrap_err();
    assert!(error.diagnostics()[0].is_error() && error.recovered().is_some());

    let names: (Stage, Target, Version) =
        ("rahit".parse()?, "opengl-spirv".parse()?, "300es".parse()?);
    assert_eq!(names, (Stage::AnyHit, Target::OpenGlSpirv, Version::ESSL_300));
    Ok(())
}

/// The folders under `format-1/` are as a user of the first release wrote them. They never change.
fn format_1() -> Options {
    let folders = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/it/format-1");
    Options::new().with_stage(Stage::Fragment).with_extension_dir(folders).unwrap()
}

#[test]
fn extension_folders_of_format_1_still_load() {
    let check = |header: &str, statements: &str| {
        let text = format!(
            "#version 330\n#extension GL_ACME_surf : require\n{header}
            layout(tide = 2, calm) uniform waveACME wave;
            void main() {{ {statements} }}"
        );
        codes_of(glsl_front::parse(&text, &format_1()))
    };

    let all = "vec3 v = surfACME(wave, vec3(gl_WaveHeightACME), ACME_WAVES);
        float a[gl_MaxWavesACME == 8 ? 1 : -1] = { fma(1.0, 2.0, 3.0) };
        double d = 1.0lf;
        sinkACME;";
    assert_eq!(check("", all), [""; 0]);
    assert_eq!(check("", "surfACME(wave, 1.0, 4);"), ["bad-argument"]);
    assert_eq!(check("#extension GL_ACME_still : enable", ""), ["extension-conflict"]);
}

#[test]
fn each_form_of_a_preamble_of_format_1_keeps_its_meaning() {
    let check = |header: &str, statements: &str| {
        let text = format!(
            "#version 450\n#extension GL_ACME_forms : require\n{header}
            layout(wide) uniform U {{ layout(wide) uint list[2]; }};
            buffer B {{ uint stored; }};
            uniform isampler2D tex; layout(rgba8) uniform image2D paint; in float x; int dmat4x4;
            layout(r32ui) uniform uimage2D counts; layout(rgba8) readonly uniform image2D colors;
            void main() {{ uint local; {statements} }}"
        );
        codes_of(glsl_front::parse(&text, &format_1()))
    };

    let all = "bvec2 b = rowACME(ivec2(gl_BothACME.first), uvec2(1)); b = sizesACME(vec2(1));
        mat2x3 m = matrixACME(mat2x3(1)); ivec4 t = texelACME(tex, 1); b = anyACME(list, b);
        restACME(list); restACME(list, 1, b); constantACME(1);
        imageACME(colors); atomicACME(counts); memoryACME(stored); inputACME(x);
        offsetACME(ivec2(7)); stillACME();";
    assert_eq!(check("#extension GL_ACME_still : enable", all), [""; 0]);
    for wrong in [
        "gl_ElsewhereACME;",
        "rowACME(ivec2(1), uvec3(1));",
        "sizesACME(1.0);",
        "anyACME(x, x);",
        "constantACME(int(x));",
        "atomicACME(paint);",
        "memoryACME(local);",
        "inputACME(1.0);",
        "offsetACME(ivec2(99));",
        "stillACME();",
    ] {
        assert_eq!(check("", wrong).len(), 1, "{wrong}");
    }
    assert_eq!(check("layout(deep) in;", "").len(), 1);
}
