lesson: Reading a T-tree
summary: A tree that says when and where each task runs. Durations add up along its blue edges.
files:
  four.csv: |
    name,width,height,duration,after
    read,4,4,3,
    filter,2,4,4,read
    count,2,4,2,read
    write,4,4,1,filter count
  chain.csv: |
    name,width,height,duration,after
    read,4,4,3,
    filter,2,4,4,read
    count,2,4,2,filter
    write,4,4,1,count
  slow-read.csv: |
    name,width,height,duration,after
    read,4,4,5,
    filter,2,4,4,read
    count,2,4,2,read
    write,4,4,1,filter count
steps:
  - title: Tasks are boxes
    setup:
      bench: temporal
      files: chain.csv
      options: { device: 4x4, rotate: false, representation: t-tree, moves: 2000 }
      view: { arrows: true }
      hide: [plots, inspector, results, run]
    text: |
      Four tasks share one chip, and time runs upwards. **read** lasts 3 cycles. Then come **filter** (4) and **count** (2), which each
      need half of the chip. **write** (1) comes last. Each waits for the one before, which makes 10 cycles.
    ask:
      question: Suppose that **count** needs only the result of **read**. How many cycles does the best schedule then take?
      number: 8
      hint: Two of the tasks can run side by side.
    reveal: { files: four.csv }
    explain: '**count** runs beside **filter**, which leaves $3 + 4 + 1 = 8$.'
    claims: time == 8

  - title: Add up the blue edges
    setup: { view: { main: tree, second: scene } }
    look: [T-tree]
    text: |
      A T-tree writes that schedule down, with a row for each task. A task on a **blue** edge starts when its parent ends. One on a
      green or orange edge starts with its parent, and lies beside it.
    ask:
      question: Suppose that **read** lasts 5 cycles, and the tree stays as it is. When does **write** start?
      number: 9
      hint: Go from the root to **write**, and add the duration of each task that you leave by a blue edge.
    reveal: { files: slow-read.csv }
    explain: $5 + 4 = 9$. The tree holds no times, only who follows whom, so all that hangs from **read** moves with it.
    claims: tasks.write.t == 9

  - title: Annealing the tree
    setup:
      bench: temporal
      example: codec
      options: { representation: t-tree, moves: 0 }
      view: { main: tree, second: scene }
      hide: [plots, inspector, results]
    text: This video encoder has 23 tasks. [[Simulated annealing|simulated annealing]] starts from the tree shown, in which every edge is blue.
    ask:
      question: What must the search do to finish sooner?
      choices:
        - {
            text: Put the tasks of the chain in a better order,
            why: The same durations have the same sum in any order.,
          }
        - { text: Hang some tasks on green or orange edges, right: true }
        - { text: Turn some tasks by a quarter, why: That changes their footprint. It changes no start time. }
    reveal: { options: { moves: 40000 }, speed: 10000 }
    explain: |
      Only those edges let tasks run together. Each [[move]] hangs a task elsewhere, swaps two or turns one. The chain took 113 cycles,
      and the best tree takes {{time}}.
    claims: time < 113
