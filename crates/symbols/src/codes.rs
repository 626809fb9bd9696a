//! The codes of `#version` and `#extension`.

glsl_front_source::codes! {
    /// `#version` gives a number that is no version of GLSL or ESSL.
    UNKNOWN_VERSION = "unknown-version", Error, "#version 435\n";
    /// `#version` gives a profile that the version does not have, or lacks the `es` that it needs.
    INVALID_PROFILE = "invalid-profile", Error, "#version 300\n";
    /// The version or profile cannot be compiled for the target.
    VERSION_FOR_TARGET = "version-for-target", Lenient,
        "// stage: frag, target: vulkan\n#version 120\n";
    /// Neither the version nor an enabled extension has the shader's stage.
    UNAVAILABLE_STAGE = "unavailable-stage", Lenient, "// stage: comp, target: opengl\n#version 330\n";
    /// `#extension all` is given `require` or `enable`.
    ENABLE_ALL_EXTENSIONS = "enable-all-extensions", Error,
        "#version 450\n#extension all : enable\n";
    /// An extension that is not available is required.
    REQUIRED_EXTENSION = "required-extension", Error,
        "#version 450\n#extension GL_ACME_wave : require\n";
    /// An extension that is not available is named. The directive has no effect.
    UNAVAILABLE_EXTENSION = "unavailable-extension", Warning,
        "#version 450\n#extension GL_ACME_wave : enable\n";
    /// The caller made an extension available that has no folder, so it adds only its macro.
    UNKNOWN_EXTENSION = "unknown-extension", Warning,
        "// extensions: any\n#version 450\n#extension GL_ACME_wave : enable\n";
    /// An extension is enabled without the version, target or other extension that it depends on.
    UNMET_DEPENDENCY = "unmet-dependency", Warning,
        "#version 450\n#extension GL_OES_texture_3D : enable\n";
    /// Two extensions are enabled that exclude each other.
    EXTENSION_CONFLICT = "extension-conflict", Lenient,
        "#version 460\n#extension GL_EXT_mesh_shader : enable\n#extension GL_NV_mesh_shader : enable\n";
}
