//! Constructors (GLSL 4.60, section 5.4).

use glsl_front_ast::ExprId;
use glsl_front_source::Span;
use glsl_front_symbols::{
    ArrayType, Contents, Feature, Scalar, Size, StructType, Template, TemplateType, TextureKind,
    TextureType, Type,
};

use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
    wording::count,
};

/// Why a constructor makes nothing.
enum Fault {
    Because(String),
    /// It is in an argument or in the type, and has been reported there.
    Reported,
}

/// `declared`, with each missing array size taken from `given`.
pub(super) fn with_sizes_of(declared: &Type, given: &Type) -> Type {
    match (declared.as_array(), given.as_array()) {
        (Some(array), Some(other)) if declared.holds(Contents::UNSIZED) => {
            let size = if array.size() == Size::Unsized { other.size() } else { array.size() };
            with_sizes_of(array.element(), other.element()).array(size)
        }
        _ => declared.clone(),
    }
}

impl Checker<'_> {
    pub(super) fn construct(&mut self, mut ty: Type, args: &[ExprId], span: Span) -> ExprInfo {
        if ty.is_error() || !self.read_operands(args) {
            return self.failed_constructor(ty, args);
        }
        let outcome = match &ty {
            _ if args.is_empty() => Err(Fault::Because(format!("`{ty}(...)` needs arguments"))),
            Type::Scalar(_) | Type::Vector(..) | Type::Matrix { .. } => {
                self.construct_basic(&ty, args, span)
            }
            Type::Array(array) => {
                self.construct_array(&array.clone(), args, span).map(|sized| ty = sized)
            }
            Type::Struct(definition) => self.construct_struct(&ty, definition, args, span),
            Type::Template(instance) if instance.template == Template::LongVector => {
                self.construct_basic(&ty, args, span)
            }
            Type::Template(instance) => self.construct_cooperative(&ty, instance, args),
            Type::Texture(texture) if args.len() == 2 => {
                self.combine_sampler(*texture, args[0], args[1])
            }
            _ => self.construct_handle(&ty, args, span),
        };
        if let Err(fault) = outcome {
            if let Fault::Because(message) = fault {
                self.error(codes::BAD_CONSTRUCTOR, span, message);
            }
            return self.failed_constructor(ty, args);
        }
        let mut info = self.combined(ty, args);
        let without_value = Contents::OPAQUE
            | Contents::REFERENCE
            | Contents::COOPERATIVE_MATRIX
            | Contents::COOPERATIVE_VECTOR;
        if info.constness != Constness::Runtime && info.ty.holds(without_value) {
            info.constness =
                if info.ty.is_opaque() { Constness::Runtime } else { Constness::Specialized };
        }
        info
    }

    /// The type stands, unless rules that want a constant would then complain of the same mistake.
    fn failed_constructor(&self, ty: Type, args: &[ExprId]) -> ExprInfo {
        let is_runtime = |&arg: &ExprId| {
            self.info(arg).constness == Constness::Runtime && !self.ty(arg).is_error()
        };
        if args.iter().any(is_runtime) && !ty.holds(Contents::UNSIZED) {
            ExprInfo::of(ty, Constness::Runtime)
        } else {
            ExprInfo::error()
        }
    }

    fn not_made_from(&self, ty: &Type, args: &[ExprId]) -> Fault {
        Fault::Because(format!("`{ty}` cannot be made from {}", self.argument_types(args)))
    }

    fn check_constructible(&self, aggregate: &Type) -> Result<(), Fault> {
        if self.is_fixed_handle(aggregate) {
            let message =
                format!("`{aggregate}` holds an opaque type, so it cannot be constructed");
            return Err(Fault::Because(message));
        }
        Ok(())
    }

    /// Sections 5.4.1 and 5.4.2.
    fn construct_basic(&mut self, ty: &Type, args: &[ExprId], span: Span) -> Result<(), Fault> {
        if let (Type::Scalar(Scalar::Uint64) | Type::Vector(Scalar::Uint, 2), &[only]) = (ty, args)
            && self.is_address(self.ty(only))
        {
            self.require_address_conversion(&self.ty(only).clone(), ty, span);
            return Ok(());
        }
        let wanted = ty.component_count();
        let (mut given, mut contents) = (0, Contents::NONE);
        for argument in args.iter().map(|&argument| self.ty(argument)) {
            given += match argument {
                _ if given >= wanted => {
                    return Err(Fault::Because(format!(
                        "too many arguments: `{ty}` has only {}",
                        count(wanted, "component")
                    )));
                }
                Type::Scalar(_) => 1,
                Type::Vector(..) | Type::Matrix { .. } => argument.component_count(),
                Type::Template(instance) if instance.template == Template::LongVector => {
                    argument.component_count()
                }
                Type::Template(instance)
                    if instance.template == Template::CooperativeVector
                        && self.has(Feature::LongVectors) =>
                {
                    instance.sizes.first().and_then(|size| size.get()).map_or(1, u64::from)
                }
                _ => {
                    return Err(Fault::Because(format!("`{ty}` cannot be made from `{argument}`")));
                }
            };
            contents = contents | argument.contents();
        }
        let is_one_scalar = given == 1;
        if matches!(ty, Type::Matrix { .. }) && contents.intersects(Contents::MATRIX) {
            if args.len() > 1 {
                return Err(Fault::Because(
                    "a matrix that is made from a matrix takes no other argument".to_owned(),
                ));
            }
            self.require(Feature::MatrixFromMatrix, span);
        } else if given < wanted && !is_one_scalar {
            return Err(Fault::Because(format!(
                "`{ty}` needs {}, but gets {given}",
                count(wanted, "component")
            )));
        }
        // `GL_EXT_shader_16bit_storage` allows only widening and narrowing within one kind of number.
        let all = contents | ty.contents();
        if all.intersects(Contents::NARROW_FLOAT) {
            self.construct_narrow_float(ty, args, all)?;
        }
        if ty.holds(self.conversions.storage_only) {
            let only = self.ty(args[0]);
            let is_width_change = args.len() == 1
                && only.component_count() == wanted
                && only.holds(Contents::FLOAT) == ty.holds(Contents::FLOAT)
                && !all.intersects(Contents::BOOL);
            if !is_width_change {
                self.require_arithmetic(ty.contents(), span);
            }
        }
        Ok(())
    }

    /// `GL_EXT_bfloat16` and the floats of 8 bits or fewer. `all` covers the type and its arguments.
    fn construct_narrow_float(
        &self,
        ty: &Type,
        args: &[ExprId],
        all: Contents,
    ) -> Result<(), Fault> {
        let is_only_decoded = ty.holds(Contents::SUB_BYTE)
            || matches!(ty.scalar(), Some(Scalar::FloatUE8M0 | Scalar::FloatMxInt8));
        let is_encoded = |&argument: &ExprId| {
            self.ty(argument).scalar() != ty.scalar()
                && self.info(argument).constness == Constness::Runtime
        };
        if all.intersects(Contents::BOOL) {
            Err(self.not_made_from(ty, args))
        } else if is_only_decoded && args.iter().any(is_encoded) {
            Err(Fault::Because(format!("only a constant can be converted to `{ty}`")))
        } else {
            Ok(())
        }
    }

    /// Section 5.4.4.
    fn construct_array(
        &mut self,
        array: &ArrayType,
        args: &[ExprId],
        span: Span,
    ) -> Result<Type, Fault> {
        let element = with_sizes_of(array.element(), self.ty(args[0]));
        let given = u32::try_from(args.len()).unwrap_or(u32::MAX);
        let size = if array.size() == Size::Unsized { Size::Fixed(given) } else { array.size() };
        let ty = element.clone().array(size);
        self.check_constructible(&ty)?;
        if size.get() != Some(given) {
            return Err(Fault::Because(format!(
                "`{ty}` needs {}, but gets {given}",
                count(size.get().unwrap_or(0), "element")
            )));
        }
        self.require_arithmetic(ty.contents(), span);
        // One wrong element type is one mistake, however many elements have it.
        let all_fit = args.iter().all(|&argument| {
            self.expect_type(argument, &element, || format!("an element of `{ty}`"))
        });
        if all_fit && self.check_sized(&ty, span, "a constructor") {
            Ok(self.within_limits(ty, span))
        } else {
            Err(Fault::Reported)
        }
    }

    /// Section 5.4.3.
    fn construct_struct(
        &mut self,
        ty: &Type,
        definition: &StructType,
        args: &[ExprId],
        span: Span,
    ) -> Result<(), Fault> {
        let members = definition.members();
        self.check_constructible(ty)?;
        if members.len() != args.len() {
            let message = format!(
                "`{ty}` has {}, but gets {}",
                count(members.len(), "member"),
                count(args.len(), "argument")
            );
            return Err(if ty.holds(Contents::ERROR) {
                Fault::Reported
            } else {
                Fault::Because(message)
            });
        }
        self.require_arithmetic(ty.contents(), span);
        let mut all_fit = true;
        for (member, &argument) in members.iter().zip(args) {
            all_fit &= self.expect_type(argument, &member.ty, || {
                format!("member `{}` of `{ty}`", member.name)
            });
        }
        if all_fit { Ok(()) } else { Err(Fault::Reported) }
    }

    /// `GL_KHR_cooperative_matrix` and `GL_NV_cooperative_vector`.
    fn construct_cooperative(
        &self,
        ty: &Type,
        instance: &TemplateType,
        args: &[ExprId],
    ) -> Result<(), Fault> {
        let is_vector = instance.template == Template::CooperativeVector;
        // A matrix keeps its scope and shape; `GL_NV_cooperative_matrix2` lets its use change.
        let kept = if self.language.is_enabled("GL_NV_cooperative_matrix2") { 3 } else { 4 };
        let numbers =
            |sizes: &[Size]| sizes.iter().take(kept).map(|size| size.get()).collect::<Vec<_>>();
        let fits = match (args, self.ty(args[0])) {
            _ if !instance.template.is_numeric() => false,
            ([_], Type::Scalar(_)) => true,
            ([_], Type::Template(other))
                if other.template == instance.template
                    || is_vector && other.template == Template::LongVector =>
            {
                numbers(&other.sizes) == numbers(&instance.sizes)
            }
            _ if is_vector => {
                let is_plain = |&argument: &ExprId| {
                    matches!(
                        self.ty(argument),
                        Type::Scalar(_) | Type::Vector(..) | Type::Matrix { .. }
                    )
                };
                let given: u64 =
                    args.iter().map(|&argument| self.ty(argument).component_count()).sum();
                args.iter().all(is_plain)
                    && instance
                        .sizes
                        .first()
                        .and_then(|size| size.get())
                        .is_some_and(|size| given >= size.into())
            }
            _ => false,
        };
        if fits { Ok(()) } else { Err(self.not_made_from(ty, args)) }
    }

    /// Section 5.4.5.
    fn combine_sampler(
        &self,
        combined: TextureType,
        texture: ExprId,
        sampler: ExprId,
    ) -> Result<(), Fault> {
        let mut wanted = combined;
        (wanted.kind, wanted.is_shadow) = (TextureKind::Texture, false);
        let is_sampler =
            self.ty(sampler).is_named("sampler") || self.ty(sampler).is_named("samplerShadow");
        if combined.kind != TextureKind::Sampler {
            Err(Fault::Because(format!("`{combined}` cannot be constructed")))
        } else if *self.ty(texture) == Type::Texture(wanted) && is_sampler {
            Ok(())
        } else {
            Err(Fault::Because(format!(
                "`{combined}` is made from `({wanted}, sampler)`, not from {}",
                self.argument_types(&[texture, sampler])
            )))
        }
    }

    /// Whether `ty` stands for a 64-bit address that an integer can be converted to and from.
    fn is_address(&self, ty: &Type) -> bool {
        matches!(ty, Type::Reference(_))
            || matches!(ty, Type::Texture(_)) && self.has(Feature::BindlessTextures)
    }

    fn require_address_conversion(&mut self, address: &Type, integer: &Type, span: Span) {
        if matches!((address, integer), (Type::Reference(_), Type::Vector(..))) {
            self.require(Feature::BufferReferenceUvec2, span);
        }
    }

    /// Buffer references, bindless samplers and acceleration structures, from an address.
    fn construct_handle(&mut self, ty: &Type, args: &[ExprId], span: Span) -> Result<(), Fault> {
        let takes_address = self.is_address(ty) || ty.is_named("accelerationStructureEXT");
        match (args, self.ty(args[0]).clone()) {
            _ if !takes_address => Err(Fault::Because(format!("`{ty}` cannot be constructed"))),
            ([_], integer @ (Type::Scalar(Scalar::Uint64) | Type::Vector(Scalar::Uint, 2))) => {
                self.require_address_conversion(ty, &integer, span);
                Ok(())
            }
            ([_], Type::Reference(_)) if matches!(ty, Type::Reference(_)) => Ok(()),
            ([_], Type::Texture(_) | Type::Vector(Scalar::Int, 2))
                if matches!(ty, Type::Texture(_)) =>
            {
                Ok(())
            }
            _ => Err(self.not_made_from(ty, args)),
        }
    }
}
