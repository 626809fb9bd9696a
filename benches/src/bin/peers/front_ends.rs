//! Each front end as a function that makes and drops its result, and tells whether it had no error.

use std::{cell::RefCell, hint::black_box, sync::LazyLock};

use glsl_front::{Stage, Target};
use glsl_front_benches::corpus::Case;

pub fn our_syntax(case: &Case) -> bool {
    black_box(glsl_front::parse_syntax(&case.text, &case.options)).is_ok()
}

pub fn our_whole(case: &Case) -> bool {
    black_box(glsl_front::parse(&case.text, &case.options)).is_ok()
}

pub fn our_syntax_with_includes(case: &Case) -> bool {
    let file =
        glsl_front::SourceFile::new(case.path.to_string_lossy(), &case.text).with_path(&case.path);
    black_box(glsl_front::parse_syntax_source(file, &case.options)).is_ok()
}

fn glsl_lang_options(case: &Case) -> glsl_lang::parse::ParseOptions {
    glsl_lang::parse::ParseOptions {
        target_vulkan: case.target == Target::Vulkan,
        ..Default::default()
    }
}

pub fn glsl_lang(case: &Case) -> bool {
    use glsl_lang::{ast::TranslationUnit, parse::DefaultParse};
    black_box(TranslationUnit::parse_with_options(case.text.as_str(), &glsl_lang_options(case)))
        .is_ok()
}

thread_local! {
    /// It keeps the files that it has read, as our options do.
    static GLSL_LANG_FILES: RefCell<glsl_lang_pp::processor::fs::StdProcessor> = RefCell::default();
    static TREE_SITTER: RefCell<tree_sitter::Parser> = {
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&tree_sitter_glsl::LANGUAGE_GLSL.into()).expect("the grammar fits the parser");
        RefCell::new(parser)
    };
    static NAGA: RefCell<naga::front::glsl::Frontend> = RefCell::default();
}

/// glsl-lang's extensions, and those of ours that it lacks, so that it can read more of the files.
static GLSL_LANG_EXTENSIONS: LazyLock<glsl_lang_pp::exts::Registry> = LazyLock::new(|| {
    let mut known = glsl_lang_pp::exts::Registry::default();
    for (_, extension) in glsl_front::Registry::builtin().extensions() {
        let name = extension.name().into();
        let is_used =
            ["GL_EXT_", "GL_KHR_"].iter().any(|prefix| extension.name().starts_with(prefix));
        if is_used && known.get(&name).is_none() {
            let types = extension
                .keywords()
                .filter(|(_, kind)| *kind == glsl_front::symbols::Keyword::Type);
            known.add(glsl_lang_pp::exts::ExtensionSpec::new(
                name,
                types.map(|(word, _)| word.into()).collect(),
            ));
        }
    }
    known
});

pub fn glsl_lang_with_includes(case: &Case) -> bool {
    use glsl_lang::{
        ast::TranslationUnit, lexer::full::fs::PreprocessorExt, parse::IntoParseBuilderExt,
    };
    use glsl_lang_pp::processor::{
        ProcessorStateBuilder,
        nodes::{Define, ExtensionBehavior},
    };
    GLSL_LANG_FILES.with_borrow_mut(|files| {
        files.system_paths_mut().clone_from(&case.include_dirs);
        let defines = (case.defines.iter()).filter_map(|(name, value)| {
            Some(Define::object(name.into(), value.parse().ok()?, false))
        });
        let state = ProcessorStateBuilder::new(&GLSL_LANG_EXTENSIONS)
            .extension("GL_GOOGLE_include_directive", ExtensionBehavior::Enable);
        let state = defines.fold(state, |state, define| state.definition(define));
        let Ok(file) = files.open(&case.path) else { return false };
        let (file, options) =
            (file.with_state(state).with_registry(&*GLSL_LANG_EXTENSIONS), glsl_lang_options(case));
        black_box(file.builder::<TranslationUnit>().opts(&options).parse()).is_ok()
    })
}

pub fn glsl(case: &Case) -> bool {
    use glsl::{parser::Parse, syntax::TranslationUnit};
    black_box(TranslationUnit::parse(&case.text)).is_ok()
}

pub fn tree_sitter(case: &Case) -> bool {
    TREE_SITTER.with_borrow_mut(|parser| {
        black_box(parser.parse(&case.text, None)).is_some_and(|tree| !tree.root_node().has_error())
    })
}

pub fn naga(case: &Case) -> bool {
    let stage = match case.stage {
        Stage::Vertex => naga::ShaderStage::Vertex,
        Stage::Fragment => naga::ShaderStage::Fragment,
        Stage::Compute => naga::ShaderStage::Compute,
        _ => return false,
    };
    NAGA.with_borrow_mut(|front_end| black_box(front_end.parse(&stage.into(), &case.text)).is_ok())
}

pub fn glslang(case: &Case) -> bool {
    use glslang::{
        CompilerOptions, OpenGlVersion, ShaderInput, ShaderStage, SpirvVersion, VulkanVersion,
    };
    let stage = match case.stage {
        Stage::Vertex => ShaderStage::Vertex,
        Stage::TessControl => ShaderStage::TesselationControl,
        Stage::TessEvaluation => ShaderStage::TesselationEvaluation,
        Stage::Geometry => ShaderStage::Geometry,
        Stage::Fragment => ShaderStage::Fragment,
        Stage::Compute => ShaderStage::Compute,
        Stage::Task => ShaderStage::Task,
        Stage::Mesh => ShaderStage::Mesh,
        Stage::RayGeneration => ShaderStage::RayGeneration,
        Stage::Intersection => ShaderStage::Intersect,
        Stage::AnyHit => ShaderStage::AnyHit,
        Stage::ClosestHit => ShaderStage::ClosestHit,
        Stage::Miss => ShaderStage::Miss,
        _ => ShaderStage::Callable,
    };
    let target = match case.target {
        Target::Vulkan => glslang::Target::Vulkan {
            version: VulkanVersion::Vulkan1_3,
            spirv_version: SpirvVersion::SPIRV1_6,
        },
        Target::OpenGl => glslang::Target::None(None),
        _ => glslang::Target::OpenGL {
            version: OpenGlVersion::OpenGL4_5,
            spirv_version: Some(SpirvVersion::SPIRV1_0),
        },
    };
    let (source, options) =
        (case.text.clone().into(), CompilerOptions { target, ..CompilerOptions::default() });
    let compiler = glslang::Compiler::acquire().expect("glslang starts");
    let input = ShaderInput::new(&source, stage, &options, None::<&[(&str, Option<&str>)]>, None);
    input.is_ok_and(|input| black_box(compiler.create_shader(input)).is_ok())
}
