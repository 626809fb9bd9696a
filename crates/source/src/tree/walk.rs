//! Depth-first traversal on an explicit stack, since trees can be deeper than the call stack.

/// What a visitor wants after it has entered a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flow {
    /// Go on to the node's children.
    #[default]
    Continue,
    /// Pass over the node's children. The node is still left.
    Skip,
    /// End the walk at once, leaving no further node.
    Stop,
}

/// A tree together with what is done at its nodes.
pub trait Walker {
    /// Names a node.
    type Node: Copy;
    /// Called before the node's children are listed.
    fn enter(&mut self, node: Self::Node) -> Flow;
    /// Calls `each` on the node's children, in source order.
    fn children(&self, node: Self::Node, each: impl FnMut(Self::Node));
    /// Called after the node's children.
    fn leave(&mut self, node: Self::Node);
}

/// Walks the trees under `roots`. Returns whether it reached the end without being stopped.
pub fn walk<W: Walker>(walker: &mut W, roots: impl IntoIterator<Item = W::Node>) -> bool {
    enum Step<N> {
        Enter(N),
        Leave(N),
    }

    let mut agenda = Agenda::new();
    roots.into_iter().for_each(|root| agenda.push(Step::Enter(root)));
    while let Some(step) = agenda.pop() {
        match step {
            Step::Leave(node) => walker.leave(node),
            Step::Enter(node) => {
                match walker.enter(node) {
                    Flow::Continue => {
                        walker.children(node, |child| agenda.push(Step::Enter(child)))
                    }
                    Flow::Skip => {}
                    Flow::Stop => return false,
                }
                agenda.push(Step::Leave(node));
            }
        }
    }
    true
}

/// Work still to do. The steps pushed since the last `pop` come next, in the order of pushing, so
/// code that uses it reads like the recursion that it replaces.
#[derive(Clone, Debug)]
pub struct Agenda<T> {
    steps: Vec<T>,
    /// How many of the steps are in the order of a stack already.
    settled: usize,
}

impl<T> Agenda<T> {
    /// An agenda with nothing on it.
    pub const fn new() -> Self {
        Agenda { steps: Vec::new(), settled: 0 }
    }

    /// Adds a step after those pushed since the last `pop`, and before all others.
    #[inline]
    pub fn push(&mut self, step: T) {
        self.steps.push(step);
    }

    /// Takes the next step.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.steps[self.settled..].reverse();
        let step = self.steps.pop();
        self.settled = self.steps.len();
        step
    }
}

impl<T> Default for Agenda<T> {
    fn default() -> Self {
        Agenda::new()
    }
}
