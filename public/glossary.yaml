# What a lesson’s [[terms]] mean. A lesson can add its own, under "terms".
acceptance rate: The share of recent [[moves]] that were kept. It is near 100% when the search is hot, and near 0 when it is frozen.
aspect: A rectangle’s height divided by its width. A square has an aspect of 1.
B*-tree: A [[representation]] that is a binary tree of blocks. A left child sits against its parent’s right side; a right child sits above its parent, at the same $x$.
block: A part of a chip, such as a cache or a processor core, drawn as a rectangle. Floorplanning does not look inside it.
bounding box: The smallest upright rectangle that holds all of something.
bus: Many wires that run side by side between the same blocks.
constraint graph: A graph with an arrow from each block to those that must lie to its right (or, in a second graph, above it). Its longest path gives the plan’s width (or height).
contour: The skyline of the blocks placed so far. Each new block drops until it lands on it.
cooling ratio: In the classic [[schedule]], each [[temperature]] is this times the one before.
corner block list: A [[representation]] that adds each block at the top right corner, pushing in from above or from the right.
cost: The one number that a search makes small, such as area, [[wirelength]] or a mix of both.
dead space: The share of a plan’s [[bounding box]] that no block covers.
die: The piece of silicon that a chip is made on.
Fast-SA: A [[schedule]] in three stages, by Chen and Chang. It is very hot for a moment, then nearly [[greedy]], then warm again and slowly cooling.
fixed outline: A rectangle, chosen beforehand, that the whole plan must fit in.
floorplan: A place for each [[block]] of a chip.
greedy: A search that keeps a [[move]] only if it does not make the [[cost]] worse.
hard block: A [[block]] whose width and height are given. It may be turned by a quarter.
HPWL: Half-perimeter wirelength. A [[net]] counts the width plus the height of the [[bounding box]] of its [[pins]].
legal: A plan is legal if no two blocks overlap, and it keeps every other rule, such as a [[fixed outline]].
local minimum: A plan that no single [[move]] improves, though better plans exist.
macro: A large ready-made [[block]], such as a memory, placed among very many small [[standard cells]].
Metropolis rule: Keep a [[move]] that does no harm. Keep one that raises the [[cost]] by $\Delta$ with probability $e^{-\Delta/T}$.
move: One small random change to a plan’s code, such as swapping two blocks.
net: A set of [[pins]] that one wire must join.
normalised: A [[Polish expression]] is normalised if it never has the same cut twice in a row. Each [[slicing floorplan]] then has just one.
pad: A fixed point at the edge of the [[die]], where a wire leaves the chip.
pin: The point at which a wire meets a [[block]] or a [[pad]].
Polish expression: A [[slicing tree]] written in one line, with each cut after its two parts. `a b V` is a beside b, and `a b H` is a under b.
representation: A way to write a plan down as a code, such that every code gives a plan without overlap.
schedule: The rule by which the [[temperature]] changes during a run.
seed: The number that fixes a run’s random choices. The same seed gives the same run.
sequence pair: A [[representation]] that is two orders of the blocks. Together they say, for any two blocks, which is left of or below the other.
shape curve: The smallest rectangles that a group of blocks can fit in, drawn as height against width.
simulated annealing: A search that makes random [[moves]] and keeps some bad ones, fewer and fewer as a [[temperature]] falls.
slicing floorplan: A plan that can be cut in two by one straight line from side to side, and each part again, down to single blocks.
slicing tree: The cuts of a [[slicing floorplan]] as a tree. Its leaves are blocks, and each other node is a vertical (V) or horizontal (H) cut.
soft block: A [[block]] whose area is given, but whose shape may vary within a range of [[aspects]].
standard cell: A small logic gate. A chip has up to millions, set in rows.
temperature: The number $T$ that sets how readily [[simulated annealing]] keeps a bad [[move]].
whitespace: The room that a [[fixed outline]] has beyond the blocks’ total area, as a share of that area.
wirelength: The total length of all [[nets]], estimated by [[HPWL]].
