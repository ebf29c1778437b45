lesson: Write a lesson
summary: For instructors. A lesson is one text file that you drop on Kiln, and share as a link.
files:
  mine.csv: |
    name,width,height
    a,4,2
    b,2,2
    c,6,3
steps:
  - title: A lesson is a text file
    setup: { bench: floorplan, files: mine.csv, options: { moves: 5000 }, hide: [plots, inspector] }
    text: |
      This is a whole lesson. Save it as `mine.yaml`, and drop it on this page.

      ```
      lesson: My lesson
      steps:
        - title: Six blocks
          setup:
            bench: floorplan
            example: six-blocks
          text: Hello, class.
      ```

      A fault is reported with its line. Your own data files can be written into the lesson, or dropped with it.

  - title: Ask before you show
    setup: { hide: [results, plots] }
    text: |
      A step can hold back the results, a run or an explanation until the student has answered. This one reads:

      ```
      ask:
        question: How wide is it?
        number: width
      reveal: { hide: [plots] }
      explain: It is {{width}} wide.
      ```
    ask:
      question: How wide is it? The blocks are 4 × 2, 2 × 2 and 6 × 3.
      number: width
    reveal: { hide: [plots, inspector] }
    explain: |
      It is {{width}} wide. The answer came from the run, by the name that it has in the JSON result. Other questions take `choices`, or a block to `pick`.

  - title: Set a goal
    setup: { options: { outline: 9x9 } }
    text: |
      `controls` hands the student some options, `look` rings a figure, and a `goal` is checked after each run.

      ```
      controls: outline
      look: Dead space
      ask:
        question: Shrink the outline.
        goal: legal and outline.width < 7
      ```
    controls: outline
    look: Dead space
    ask:
      question: Make the outline less than 7 wide.
      goal: legal and outline.width < 7
      solution: { options: { outline: 6x5 } }

  - title: Share it
    text: |
      The ringed button gives a link that holds your whole lesson, and the code to embed it in a course page. Nothing is uploaded.

      The same button saves any of Kiln’s lessons as a file to start from, this one too. Texts take Markdown, mathematics such as $e^{-\Delta/T}$, and
      [[glossary|dead space]] terms. The manual, `docs/lessons.md` in Kiln’s source, lists every field.
    look: Share this lesson
