//! A generated tree prints, in each style, as text that parses back to it.

use glsl_front_ast::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::clean;

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_generated_tree_parses_back(choices in prop::collection::vec(any::<u64>(), 0..300)) {
        let mut generator = Generator { ast: Ast::new(), choices };
        while !generator.choices.is_empty() {
            let item = generator.item();
            generator.ast.items.push(item);
        }
        let ast = generator.ast;
        for minify in [false, true] {
            let text = ast.print(&PrintOptions::new().with_minify(minify));
            prop_assert_eq!(clean(&text).dump().to_string(), ast.dump().to_string(), "{}", text);
        }
    }
}

/// Builds a tree from a list of choices. Once they run out it takes the first, simplest, each time.
struct Generator {
    ast: Ast,
    choices: Vec<u64>,
}

impl Generator {
    fn below(&mut self, count: usize) -> usize {
        (self.choices.pop().unwrap_or(0) % count as u64) as usize
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    fn some<T>(&mut self, least: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..least + self.below(3)).map(|_| make(self)).collect()
    }

    fn maybe<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.below(2) == 1).then(|| make(self))
    }

    fn name(&mut self) -> Ident {
        self.pick(&["a", "e", "x1", "_u", "a_name_that_is_too_long_to_be_inline"]).into()
    }

    fn literal(&mut self) -> Literal {
        let bits = self.choices.pop().unwrap_or(0);
        match self.below(4) {
            0 => Literal::Bool(bits.is_multiple_of(2)),
            1 => {
                let suffix = self.pick(IntSuffix::ALL);
                let radix = self.pick(&[Radix::Decimal, Radix::Octal, Radix::Hexadecimal]);
                Literal::Int { value: bits >> (64 - suffix.bits()), suffix, radix }
            }
            2 => Literal::Float {
                value: (bits % 40) as f64 / 4.0,
                suffix: self.pick(FloatSuffix::ALL),
            },
            _ => f64::from_bits(bits).abs().min(f64::MAX).into(),
        }
    }

    fn expr(&mut self, depth: usize) -> ExprId {
        let below = depth.saturating_sub(1);
        let kind = match self.below(if depth == 0 { 2 } else { 14 }) {
            0 => ExprKind::Name(self.name().name),
            1 => ExprKind::Literal(self.literal()),
            2 | 3 => ExprKind::Unary { op: self.pick(UnaryOp::ALL), operand: self.expr(below) },
            4 => ExprKind::assign(self.pick(AssignOp::ALL), self.expr(below), self.expr(below)),
            5 => ExprKind::Conditional {
                condition: self.expr(below),
                then: self.expr(below),
                otherwise: self.expr(below),
            },
            6 => ExprKind::Index { base: self.expr(below), index: self.expr(below) },
            7 => ExprKind::Field { base: self.expr(below), field: self.name() },
            8 => ExprKind::Call {
                callee: self.expr(below),
                args: self.some(0, |this| this.expr(below)),
            },
            9 => ExprKind::Constructor {
                ty: self.builtin(below),
                args: self.some(0, |this| this.expr(below)),
            },
            10 => ExprKind::Cast { ty: self.builtin(below), operand: self.expr(below) },
            _ => ExprKind::binary(self.pick(BinaryOp::ALL), self.expr(below), self.expr(below)),
        };
        self.ast.add_expr(kind)
    }

    fn initializer(&mut self, depth: usize) -> ExprId {
        if depth == 0 || self.below(4) < 3 {
            return self.expr(depth);
        }
        let items = self.some(0, |this| this.initializer(depth - 1));
        self.ast.add_expr(ExprKind::InitializerList(items))
    }

    fn array(&mut self, depth: usize) -> Vec<ArraySize> {
        let size =
            |this: &mut Self| ArraySize::new(this.maybe(|this| this.expr(depth)), Span::NONE);
        if self.below(4) < 3 { Vec::new() } else { self.some(1, size) }
    }

    fn builtin(&mut self, depth: usize) -> TypeSpecId {
        let name = self.pick(&["float", "vec3", "dmat2x3"]);
        let ty = match self.below(6) {
            5 => {
                let args = self.some(1, |this| TypeArgument::Expr(this.expr(depth)));
                TypeSpecifierKind::Parameterized { name: name.into(), args }
            }
            _ => TypeSpecifierKind::builtin(name),
        };
        let ty = self.ast.add_type(ty);
        self.ast[ty].array = self.array(depth);
        ty
    }

    fn qualifier(&mut self) -> Qualifier {
        let kind = match self.below(5) {
            3 => QualifierKind::Layout(
                self.some(1, |this| LayoutItem::new(this.name(), this.maybe(|this| this.expr(2)))),
            ),
            4 => QualifierKind::Subroutine(self.some(0, Self::name)),
            _ => {
                QualifierKind::Plain(self.pick(&["const", "in", "highp", "flat", "uniform"]).into())
            }
        };
        Qualifier::new(kind, Span::NONE)
    }

    /// A type that a name will follow.
    fn full_type(&mut self) -> FullType {
        let kind = match self.below(8) {
            6 => TypeSpecifierKind::named("S"),
            7 => TypeSpecifierKind::Struct(
                Struct::new(self.maybe(Self::name), self.members()).into(),
            ),
            _ => return FullType::new(self.some(0, Self::qualifier), self.builtin(1)),
        };
        FullType::new(self.some(0, Self::qualifier), self.ast.add_type(kind))
    }

    fn declarator(&mut self) -> Declarator {
        let mut declarator = Declarator::new(self.name());
        declarator.array = self.array(2);
        declarator
    }

    fn members(&mut self) -> Vec<DeclId> {
        self.some(1, |this| {
            let member = Variables::new(this.full_type(), this.some(1, Self::declarator));
            this.ast.add_decl(DeclKind::Variables(member))
        })
    }

    fn variables(&mut self) -> DeclId {
        let mut declarators = self.some(1, Self::declarator);
        declarators
            .iter_mut()
            .for_each(|each| each.initializer = self.maybe(|this| this.initializer(3)));
        let ty = self.full_type();
        self.ast.add_decl(DeclKind::Variables(Variables::new(ty, declarators)))
    }

    fn condition(&mut self) -> Condition {
        if self.below(3) < 2 {
            return Condition::Expr(self.expr(2));
        }
        let mut declarator = Declarator::new(self.name());
        declarator.initializer = Some(self.initializer(2));
        let variables = Variables::new(self.full_type(), vec![declarator]);
        Condition::Decl(self.ast.add_decl(DeclKind::Variables(variables)))
    }

    fn pragma(&mut self) -> DeclId {
        self.ast.add_decl(DeclKind::Directive(Directive::Pragma("debug(on)".into()).into()))
    }

    fn body(&mut self, depth: usize) -> Vec<StmtId> {
        self.some(0, |this| match this.below(10) {
            9 => {
                let pragma = this.pragma();
                this.ast.add_stmt(StmtKind::Decl(pragma))
            }
            _ => this.stmt(depth, false),
        })
    }

    /// A statement. Before an `else` it does not end in a lone `if`, which would come back in braces.
    fn stmt(&mut self, depth: usize, is_before_else: bool) -> StmtId {
        let below = depth.saturating_sub(1);
        let kind = match self.below(if depth == 0 { 6 } else { 13 }) {
            0 => self.pick(&[
                StmtKind::Empty,
                StmtKind::Break,
                StmtKind::Continue,
                StmtKind::Discard,
                StmtKind::Default,
            ]),
            1 | 2 => StmtKind::Expr(self.expr(4)),
            3 => StmtKind::Decl(self.variables()),
            4 => StmtKind::Return(self.maybe(|this| this.expr(3))),
            5 => StmtKind::Case(self.expr(2)),
            6 => StmtKind::Block(self.body(below)),
            7 => StmtKind::Switch { selector: self.expr(2), body: self.body(below) },
            8 => StmtKind::While {
                condition: self.condition(),
                body: self.stmt(below, is_before_else),
            },
            9 => StmtKind::DoWhile { body: self.stmt(below, false), condition: self.expr(2) },
            10 => {
                let init = self.maybe(Self::variables).map_or(StmtKind::Empty, StmtKind::Decl);
                let (condition, step) =
                    (self.maybe(Self::condition), self.maybe(|this| this.expr(2)));
                StmtKind::For {
                    init: self.ast.add_stmt(init),
                    condition,
                    step,
                    body: self.stmt(below, is_before_else),
                }
            }
            _ => {
                let has_else = is_before_else || self.below(2) == 1;
                let (condition, then) = (self.expr(2), self.stmt(below, has_else));
                StmtKind::If {
                    condition,
                    then,
                    otherwise: has_else.then(|| self.stmt(below, is_before_else)),
                }
            }
        };
        self.ast.add_stmt(kind)
    }

    fn item(&mut self) -> DeclId {
        let kind = match self.below(12) {
            0 => return self.variables(),
            1 => return self.pragma(),
            2 => DeclKind::Defaults(self.some(1, Self::qualifier)),
            3 => DeclKind::Requalify {
                qualifiers: self.some(1, Self::qualifier),
                names: self.some(1, Self::name),
            },
            4 => DeclKind::Precision { precision: self.pick(Precision::ALL), ty: self.builtin(1) },
            5 => {
                let mut block =
                    Block::new(self.some(1, Self::qualifier), self.name(), self.members());
                block.instance = self.maybe(Self::declarator);
                DeclKind::Block(block.into())
            }
            _ => {
                let mut function = Function::new(self.full_type(), self.name());
                function.parameters =
                    self.some(0, |this| Parameter::new(this.full_type(), Some(this.name())));
                let body = (self.below(6) > 0).then(|| StmtKind::Block(self.body(3)));
                function.body = body.map(|body| self.ast.add_stmt(body));
                DeclKind::Function(function.into())
            }
        };
        self.ast.add_decl(kind)
    }
}
