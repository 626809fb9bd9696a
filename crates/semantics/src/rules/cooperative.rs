//! How the generic arguments of the cooperative and tensor functions have to fit one another
//! (`GL_KHR_cooperative_matrix`, `GL_NV_cooperative_matrix2`, `GL_NV_cooperative_vector`, `GL_ARM_tensors`).

use glsl_front_ast::ExprId;
use glsl_front_source::Span;
use glsl_front_symbols::{Scalar, Signature, Size, Storage, Template, TemplateType, Type};

use crate::{analysis::Constness, checker::Checker, codes};

/// `gl_TensorOperandsOutOfBoundsValueARM`
const OUT_OF_BOUNDS_VALUE: i64 = 0x2;

type Verdict = Result<(), &'static str>;

fn ensure(holds: bool, fault: &'static str) -> Verdict {
    if holds { Ok(()) } else { Err(fault) }
}

/// Sizes that specialization could still make equal are not told apart.
fn may_equal(a: Option<&Size>, b: Option<&Size>) -> bool {
    !matches!((a, b), (Some(Size::Fixed(a)), Some(Size::Fixed(b))) if a != b)
}

fn has_size(instance: &TemplateType, at: usize, wanted: usize) -> bool {
    may_equal(instance.sizes.get(at), u32::try_from(wanted).ok().map(Size::Fixed).as_ref())
}

impl Checker<'_> {
    pub(super) fn check_generic_call(&mut self, name: &str, args: &[ExprId], span: Span) {
        let verdict = match (name, args) {
            ("coopMatMulAdd" | "coopMatMulAddNV", &[a, b, c, ..]) => self.multiply_add(a, b, c),
            ("coopMatLoadTensorNV", &[matrix, ref rest @ ..]) => self.decoders(matrix, rest),
            ("coopMatReduceNV", &[_, matrix, _, combine]) => self.combiner(matrix, combine),
            ("coopMatPerElementNV", &[result, matrix, operation, ref rest @ ..]) => {
                self.per_element(result, matrix, operation, rest)
            }
            ("coopVecOuterProductAccumulateNV", &[a, b, ..]) => ensure(
                self.ty(a).scalar() == self.ty(b).scalar(),
                "both vectors must have one component type",
            ),
            ("tensorReadARM" | "tensorWriteARM", &[tensor, coordinates, data, ref rest @ ..]) => {
                self.tensor_access(tensor, coordinates, data)
                    .and_then(|()| self.tensor_operands(tensor, rest, name == "tensorReadARM"))
            }
            ("tensorSizeARM", &[tensor, dimension]) => {
                let rank = self.instance(tensor).and_then(|tensor| tensor.sizes.first()?.get());
                let pair = self.known_integer(dimension).zip(rank);
                ensure(
                    pair.is_none_or(|(dimension, rank)| dimension < rank.into()),
                    "the dimension must be below the tensor's rank",
                )
            }
            _ => Ok(()),
        };
        if let Err(fault) = verdict {
            self.error(codes::BAD_ARGUMENT, span, format!("in `{name}`, {fault}"));
        }
    }

    fn instance(&self, expr: ExprId) -> Option<&TemplateType> {
        if let Type::Template(instance) = self.ty(expr) { Some(instance) } else { None }
    }

    fn multiply_add(&self, a: ExprId, b: ExprId, c: ExprId) -> Verdict {
        let [Some(a), Some(b), Some(c)] = [a, b, c].map(|matrix| self.instance(matrix)) else {
            return Ok(());
        };
        let same = |x: &TemplateType, i: usize, y: &TemplateType, j: usize| {
            may_equal(x.sizes.get(i), y.sizes.get(j))
        };
        ensure(same(a, 0, b, 0) && same(a, 0, c, 0), "the matrices must have one scope")?;
        ensure(
            same(a, 1, c, 1) && same(a, 2, b, 1) && same(b, 2, c, 2),
            "the matrices must be M by K, K by N and M by N",
        )?;
        let has_uses =
            [a, b, c].into_iter().enumerate().all(|(role, matrix)| has_size(matrix, 3, role));
        ensure(
            has_uses || a.template == Template::CooperativeMatrixNv,
            "the matrices must have the uses A, B and accumulator",
        )
    }

    /// The result and the parameters of the function that `expr` names, all of which must be `const`.
    fn callback(&self, expr: ExprId) -> Result<Option<(&Type, &Signature)>, &'static str> {
        let function = self
            .info(expr)
            .symbol
            .filter(|_| *self.ty(expr) == Type::Function)
            .map(|id| &self.table[id]);
        let Some((function, signature)) =
            function.and_then(|function| Some((function, function.signature.as_deref()?)))
        else {
            return Ok(None);
        };
        let is_const = signature
            .parameters
            .iter()
            .all(|parameter| parameter.qualifiers.storage == Some(Storage::Const));
        ensure(is_const, "the function's parameters must all be `const in`")
            .map(|()| Some((&function.ty, signature)))
    }

    fn component(&self, expr: ExprId) -> Type {
        self.instance(expr)
            .and_then(|instance| instance.scalar)
            .map_or(self.ty(expr).clone(), Type::Scalar)
    }

    fn decoders(&self, matrix: ExprId, rest: &[ExprId]) -> Verdict {
        let functions = rest.iter().filter(|&&argument| *self.ty(argument) == Type::Function);
        for (index, &decoder) in functions.enumerate() {
            let Some((result, signature)) = self.callback(decoder)? else { continue };
            let is_coordinates =
                |ty: &Type| ty.as_array().is_some_and(|array| *array.element() == Type::UINT);
            let takes_block = matches!(signature.parameters.as_slice(), [block, outer, inner]
                if matches!(block.ty, Type::Reference(_)) && is_coordinates(&outer.ty) && is_coordinates(&inner.ty));
            ensure(
                takes_block,
                "a decoding function takes a buffer reference and two arrays of `uint`",
            )?;
            if index == 0 {
                ensure(
                    *result == self.component(matrix),
                    "the decoding function must return one component of the matrix",
                )?;
            } else {
                let fits = result.scalar() == self.ty(matrix).scalar()
                    && matches!(result.component_count(), 2 | 4 | 8);
                ensure(
                    fits,
                    "the second decoding function must return 2, 4 or 8 components of the matrix",
                )?;
            }
        }
        Ok(())
    }

    fn combiner(&self, matrix: ExprId, combine: ExprId) -> Verdict {
        let Some((result, signature)) = self.callback(combine)? else { return Ok(()) };
        let component = self.component(matrix);
        let fits = *result == component
            && signature
                .parameters
                .iter()
                .map(|parameter| &parameter.ty)
                .eq([&component, &component]);
        ensure(fits, "the combining function must take two components of the matrix and return one")
    }

    fn per_element(
        &self,
        result: ExprId,
        matrix: ExprId,
        operation: ExprId,
        rest: &[ExprId],
    ) -> Verdict {
        ensure(self.ty(result) == self.ty(matrix), "the result must have the type of the matrix")?;
        let Some((returned, signature)) = self.callback(operation)? else { return Ok(()) };
        let given = [Type::UINT, Type::UINT].into_iter().chain(
            [matrix]
                .into_iter()
                .chain(rest.iter().copied())
                .map(|argument| self.component(argument)),
        );
        let fits = *returned == self.component(result)
            && signature.parameters.iter().map(|parameter| parameter.ty.clone()).eq(given);
        ensure(
            fits,
            "the function must take the row, the column and a component of each operand, and return a component",
        )
    }

    fn tensor_access(&self, tensor: ExprId, coordinates: ExprId, data: ExprId) -> Verdict {
        let Some(instance) = self.instance(tensor) else { return Ok(()) };
        let count = self.ty(coordinates).dimensions().next();
        ensure(
            may_equal(count.as_ref(), instance.sizes.first()),
            "there must be a coordinate for each dimension of the tensor",
        )?;
        let element = self.ty(data).as_array().map_or(self.ty(data), |array| array.element());
        ensure(
            *element == self.component(tensor),
            "the data must be an element of the tensor, or an array of them",
        )
    }

    fn tensor_operands(&mut self, tensor: ExprId, rest: &[ExprId], is_read: bool) -> Verdict {
        let Some((&operands, values)) = rest.split_first() else { return Ok(()) };
        if self.known_integer(operands).is_none_or(|operands| operands & OUT_OF_BOUNDS_VALUE == 0) {
            return Ok(());
        }
        ensure(is_read, "only a read has a value for what is out of bounds")?;
        let is_element = |&value: &ExprId| {
            *self.ty(value) == self.component(tensor)
                && self.info(value).constness != Constness::Runtime
        };
        ensure(
            values.first().is_some_and(is_element),
            "a constant element must follow, as the value for what is out of bounds",
        )
    }

    /// A tensor of a narrow float needs an extension of its own.
    pub(crate) fn check_tensor_element(&mut self, scalar: Scalar, span: Span) {
        let extension = match scalar {
            Scalar::BFloat16 => "GL_ARM_tensors_bfloat16",
            Scalar::FloatE5M2 => "GL_ARM_tensors_float_e5m2",
            Scalar::FloatE4M3 => "GL_ARM_tensors_float_e4m3",
            _ => return,
        };
        if !self.language.is_enabled(extension) {
            self.error(
                codes::NOT_IN_VERSION,
                span,
                format!("a tensor of `{scalar}` needs {extension}"),
            );
        }
    }
}
