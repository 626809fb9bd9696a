//! Ranks the overloads of a function for a call. Start at [`Checker::choose`].
//!
//! The arguments decide, by the sum of their scores. A tie goes to the return type that suits the
//! expected type best, then to the first return type in a fixed order, then to the latest overload.

use std::cell::Cell;
use std::cmp::Reverse;

use glsl_front_source::hash::HashMap;
use glsl_front_source::{Limit, Limits, Span};

use super::{Binding, Checker};
use crate::ast::{ArrayLength, Ast, ExprId};
use crate::symbols::{BaseType, Rest, Signature, SymbolId, Type};

// The scores of oslc: shaders depend on which overload it picks.
const EXACT: u64 = 100;
const INT_TO_FLOAT: u64 = 77;
const TO_UNSIZED_ARRAY: u64 = 44;
const AMONG_SPATIAL: u64 = 32;
const AMONG_TRIPLES: u64 = 27;
const OTHER_CONVERSION: u64 = 23;
const WILDCARD: u64 = 1;

const RETURN_TYPE_ORDER: [Type; 9] = [
    Type::FLOAT,
    Type::INT,
    Type::COLOR,
    Type::VECTOR,
    Type::POINT,
    Type::NORMAL,
    Type::MATRIX,
    Type::STRING,
    Type::CLOSURE,
];

#[derive(Clone)]
pub(super) struct Choice {
    pub(super) function: SymbolId,
    /// Whether every argument has the very type of its parameter.
    pub(super) is_exact: bool,
    /// The others that the arguments and the expected type suit just as well.
    pub(super) rivals: Vec<SymbolId>,
}

/// Among so few overloads, ranking is as quick as remembering.
const FEW_OVERLOADS: usize = 16;
/// The budget grows by this with each expression and declaration, so few overloads never exhaust it.
const COMPARISONS_PER_NODE: usize = FEW_OVERLOADS;
/// The rest of the budget, for each overload that the limit allows.
const SPARE_COMPARISONS: usize = 4096;
const ARGUMENTS_PER_COMPARISON: usize = 8;

/// All that a choice depends on, unless an argument is a list in braces.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Question {
    /// Stands for all the overloads, since they change only by gaining one.
    latest: Option<SymbolId>,
    args: Vec<Type>,
    expected: Option<Type>,
}

/// Keeps many overloads, each tried for many calls, from taking time quadratic in the input.
pub(super) struct Effort {
    /// How many more overloads, arguments and items of lists may be compared.
    left: Cell<usize>,
    answers: HashMap<Question, Choice>,
    /// The last question; kept for its allocation.
    question: Question,
}

impl Effort {
    pub(super) fn new(ast: &Ast, limits: &Limits) -> Self {
        let earned = (ast.exprs.len() + ast.decls.len()).saturating_mul(COMPARISONS_PER_NODE);
        let spare = limits.overloads().saturating_mul(SPARE_COMPARISONS);
        Self {
            left: Cell::new(earned.saturating_add(spare)),
            answers: HashMap::default(),
            question: Question::default(),
        }
    }

    pub(super) fn spend(&self, comparisons: usize) {
        self.left.set(self.left.get().saturating_sub(comparisons));
    }

    fn is_spent(&self) -> bool {
        self.left.get() == 0
    }
}

impl Checker<'_> {
    /// The overload of `name` that the call at `span` means, if any takes the arguments.
    pub(super) fn choose(
        &mut self,
        span: Span,
        name: &str,
        args: &[ExprId],
        expected: Option<Type>,
    ) -> Option<Choice> {
        let overloads = self.scopes.get(name).map(Binding::symbols)?;
        let has_list = || args.iter().any(|&arg| self.list_items(arg).is_some());
        let choice = if overloads.len() <= FEW_OVERLOADS || has_list() {
            self.rank(overloads, args, expected)
        } else {
            let question = &mut self.effort.question;
            (question.latest, question.expected) = (overloads.last().copied(), expected);
            question.args.clear();
            question.args.extend(args.iter().map(|arg| self.analysis.types[arg.index()]));
            if let Some(known) = self.effort.answers.get(&self.effort.question) {
                // The caller goes through the rivals.
                self.effort.spend(known.rivals.len() * (1 + args.len() / ARGUMENTS_PER_COMPARISON));
                Some(known.clone())
            } else {
                self.rank(overloads, args, expected).inspect(|choice| {
                    self.effort.answers.insert(self.effort.question.clone(), choice.clone());
                })
            }
        };
        self.check_effort(span);
        choice
    }

    /// Ends the run if the budget is spent.
    pub(super) fn check_effort(&mut self, span: Span) {
        if self.effort.is_spent() {
            self.limit_exceeded(Limit::Overloads, span);
        }
    }

    fn rank(
        &self,
        overloads: &[SymbolId],
        args: &[ExprId],
        expected: Option<Type>,
    ) -> Option<Choice> {
        let mut best: Option<((u64, u64), SymbolId)> = None;
        let mut rivals = Vec::new();
        for &id in overloads.iter().take_while(|_| !self.effort.is_spent()) {
            self.effort.spend(1);
            let function = &self.symbols()[id];
            let Some(fit) =
                function.signature().and_then(|signature| self.score_arguments(signature, args))
            else {
                continue;
            };
            let scores =
                (fit, expected.and_then(|expected| score(expected, function.ty)).unwrap_or(0));
            match best {
                Some((highest, _)) if scores < highest => {}
                Some((highest, leader)) if scores == highest => {
                    let order =
                        |id: SymbolId| (return_type_rank(self.symbols()[id].ty), Reverse(id));
                    let (winner, loser) =
                        if order(id) < order(leader) { (id, leader) } else { (leader, id) };
                    best = Some((scores, winner));
                    rivals.push(loser);
                }
                _ => {
                    best = Some((scores, id));
                    rivals.clear();
                }
            }
        }
        best.map(|((fit, _), function)| Choice {
            function,
            is_exact: fit == EXACT * args.len() as u64,
            rivals,
        })
    }

    fn score_arguments(&self, signature: &Signature, args: &[ExprId]) -> Option<u64> {
        let (fixed, further) = args.split_at_checked(signature.params.len())?;
        self.effort.spend(args.len() / ARGUMENTS_PER_COMPARISON);
        let takes_further = match signature.rest {
            None => further.is_empty(),
            Some(_) if further.iter().any(|&arg| self.list_items(arg).is_some()) => false,
            Some(Rest::Formatted) => true,
            Some(Rest::Options) => {
                further.chunks(2).all(|pair| pair.len() == 2 && self.ty(pair[0]) == Type::STRING)
            }
            Some(Rest::More) => {
                let like = signature.params.last()?.ty;
                further.iter().all(|&arg| like.accepts(self.ty(arg)))
            }
        };
        if !takes_further {
            return None;
        }
        let scores =
            signature.params.iter().zip(fixed).map(|(param, &arg)| match self.list_items(arg) {
                Some(_) => self.read_list_as(arg, param.ty).map(|_| EXACT),
                None => score(param.ty, self.ty(arg)),
            });
        Some(scores.sum::<Option<u64>>()? + WILDCARD * further.len().div_ceil(2) as u64)
    }
}

fn score(wanted: Type, found: Type) -> Option<u64> {
    Some(match () {
        () if wanted == found => EXACT,
        () if wanted.is_error() => WILDCARD,
        () if wanted.base() == BaseType::Any => {
            (found != Type::VOID && (found.is_array() || !wanted.is_array())).then_some(WILDCARD)?
        }
        () if stands_for_array(wanted, found) => {
            OTHER_CONVERSION - u64::from(wanted.base() != found.base())
        }
        () if !wanted.accepts(found) => return None,
        () if wanted == Type::FLOAT => INT_TO_FLOAT,
        () if wanted.array_length() == Some(ArrayLength::Unsized)
            && wanted.base() == found.base() =>
        {
            TO_UNSIZED_ARRAY
        }
        () if wanted.element().is_spatial() && found.element().is_spatial() => AMONG_SPATIAL,
        () if found.element().is_triple() => AMONG_TRIPLES,
        () => OTHER_CONVERSION,
    })
}

/// Whether a single value is passed for a `[]` parameter, which oslc lets pass.
pub(super) fn stands_for_array(wanted: Type, found: Type) -> bool {
    wanted.array_length() == Some(ArrayLength::Unsized)
        && !found.is_array()
        && wanted.has_elements_like(found)
}

/// Structs come after the types in the order, and `void` last.
fn return_type_rank(ty: Type) -> usize {
    let unlisted = RETURN_TYPE_ORDER.len() + usize::from(ty == Type::VOID);
    RETURN_TYPE_ORDER.iter().position(|&listed| listed == ty).unwrap_or(unlisted)
}
