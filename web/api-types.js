// What the program and the page say to each other. Every address is relative to the page's own, which holds the token.
// All text is plain, and is never read as HTML. A refused request has a status of 400 or more and a `Refusal`.
//
//   GET  api/state?after=VERSION         State, once its version is not VERSION, or after a wait
//   GET  api/building                    Building
//   GET  api/plan?storey=INDEX           SVG
//   GET  api/wall?id=ID                  WallView
//   GET  api/page?wall=ID&key=KEY        SVG
//   GET  api/explain?wall=ID&target=T    Explained
//   GET  api/review                      Review, when a PDF is served
//   GET  api/report.pdf, api/report.docx The whole report. Refused while edits are unsaved or the workbook has a fault
//   GET  api/design.csv                  The steel that `design` chose
//   POST api/edit     EditRequest        EditOutcome
//   POST api/undo     UndoRequest        State
//   POST api/save     SaveRequest        State; status 409 if a file has changed since `diskVersion`, or edits conflict
//   POST api/resolve  ResolveRequest     State
//   POST api/design   DesignRequest      State

/** @typedef {"pass" | "fail" | "incomplete" | "out-of-range" | "calculated"} Status */

/**
 * @typedef {object} Refusal
 * @property {Fault[]} faults
 */

/**
 * @typedef {object} Fault
 * @property {string} message
 * @property {string} hint
 * @property {Place | null} place
 * @property {{wall: string, field: string} | null} at The field of a form that it concerns.
 */

/**
 * Where something is written.
 * @typedef {object} Place
 * @property {string} label As in "walls.yaml:12" or "forces.xlsx, sheet Pier Forces, row 9, cell F9".
 * @property {{number: number, text: string, mark: [number, number] | null}[]} lines Those around it, for a text file.
 *   `mark` counts UTF-16 units.
 */

/**
 * @typedef {object} State
 * @property {number} version Rises whenever anything here, or anything that another address gives, has changed.
 * @property {number} diskVersion Rises whenever an input file is found changed.
 * @property {"workbook" | "pdf"} mode
 * @property {string} file Its name.
 * @property {string} title
 * @property {boolean} hasResults False until the workbook has once been read without a fault.
 * @property {boolean} isChecking The building is being checked again, so its schedule may be behind.
 * @property {Fault[]} faults If there are any, the results are the last good ones.
 * @property {Edit[]} edits Not yet saved.
 * @property {string[]} changedOnDisk The files that were changed by another program while edits were unsaved.
 * @property {DesignState | null} design Null if the workbook has no lists to choose from.
 */

/**
 * @typedef {object} Edit
 * @property {string} wall
 * @property {string} field
 * @property {string} label
 * @property {string} was Empty if it was not stated.
 * @property {string} text
 * @property {string} savedIn Where Save will write it, in words.
 * @property {string | null} theirs What the file now has, if another program changed this same value.
 */

/**
 * @typedef {object} DesignState
 * @property {"idle" | "running" | "done" | "failed"} phase
 * @property {number} done
 * @property {number} total
 * @property {string} summary
 * @property {{wall: string, passes: boolean, chosen: string, obstacle: string}[]} walls
 * @property {string} table The name of the table of steel, once the steel is chosen.
 * @property {boolean} fitsTable That table is there, and `apply` would change only its cells.
 * @property {Fault[]} faults
 */

/**
 * How a wall stands in one check, or at worst in one kind of check.
 * @typedef {object} Rating
 * @property {Status} status
 * @property {number | null} utilisation
 * @property {string} text As the report prints it.
 */

/**
 * @typedef {object} Building
 * @property {Status | null} status
 * @property {string} tally
 * @property {string} coverage
 * @property {string[]} warnings
 * @property {string} caption Of the schedule: its units, and how its bars are read.
 * @property {{id: string, title: string}[]} kinds The kinds of check, in the order of the schedule's columns.
 * @property {ScheduleRow[]} walls Worst first.
 * @property {Plan[]} plans
 * @property {string[]} planNotes They name the walls of the storeys that have no plan.
 */

/**
 * @typedef {object} ScheduleRow
 * @property {string} id
 * @property {string} pier
 * @property {string} storey
 * @property {Status} status
 * @property {{title: string, text: string}[]} design Its size, concrete and bars. Every row has the same titles.
 * @property {Record<string, Rating>} ratings By the id of a kind.
 * @property {string} governing The check that decides it.
 */

/**
 * @typedef {object} Plan
 * @property {string} storey
 * @property {string} url
 * @property {number} width In points, as all lengths on a figure or a page are.
 * @property {number} height
 * @property {{wall: string, outline: [number, number][]}[]} walls A core has an outline for each leg.
 * @property {string[]} notes Its caption, and the walls that it leaves out or does not label.
 */

/**
 * @typedef {object} WallView
 * @property {string} id
 * @property {Status} status
 * @property {Record<string, Rating>} ratings
 * @property {Check[]} checks
 * @property {Moved[]} moved Against the files as they are saved.
 * @property {FieldGroup[]} form
 * @property {Page[]} pages
 * @property {Fault[]} pageFaults Why there are no pages, if they cannot be typeset.
 */

/**
 * @typedef {object} Check
 * @property {string} about
 * @property {string} reference
 * @property {string} load
 * @property {Rating} rating
 * @property {string | null} target
 */

/**
 * @typedef {object} Moved
 * @property {"status" | "check" | "value"} kind
 * @property {string} about
 * @property {string} before
 * @property {string} after
 * @property {"better" | "worse" | null} direction
 */

/**
 * @typedef {object} FieldGroup
 * @property {string} title
 * @property {boolean} isLoad
 * @property {Field[]} fields
 */

/**
 * @typedef {object} Field
 * @property {string} id
 * @property {string} label
 * @property {string} text With its unit, as it would be typed. Empty if it is not stated.
 * @property {string} unit The unit that a bare number is given; empty if it has none.
 * @property {string[]} choices Empty for free text.
 * @property {string} source Where its value is stated, in words.
 * @property {string | null} locked Why it cannot be changed here.
 */

/**
 * @typedef {object} Page
 * @property {string} url The same for as long as the page looks the same.
 * @property {number} width
 * @property {number} height
 * @property {Region[]} regions In reading order.
 */

/**
 * A step, check or input on a page.
 * @typedef {object} Region
 * @property {string} target
 * @property {string} label
 * @property {[number, number, number, number]} box Left, top, width and height.
 */

/**
 * @typedef {object} Explained
 * @property {string} method
 * @property {string} leg
 * @property {string} load
 * @property {Trace[]} traces One for each number that the step gives.
 */

/**
 * @typedef {object} Trace
 * @property {string} symbol
 * @property {string} working
 * @property {string} about
 * @property {string} reference
 * @property {string[]} remarks
 * @property {Place | null} place Where a typed value is stated.
 * @property {boolean} isRepeat It is traced in full elsewhere in the tree.
 * @property {Trace[]} uses
 */

/**
 * @typedef {object} Review
 * @property {"verified" | "caution" | "failed"} verdict
 * @property {string} headline
 * @property {string[]} findings As `wallbook verify` gives them. One may have several lines.
 * @property {string} pagesNote That the pages shown are not the PDF's own.
 * @property {{name: string, sha256: string}[]} files
 * @property {{kind: string, text: string, methods: string[], walls: string[]}[]} register
 */

/** @typedef {{wall: string, field: string, text: string}} EditRequest Empty text takes the value away. */
/** @typedef {{state: State, wall: WallView | null}} EditOutcome `wall` is null if the edits give a fault. */
/** @typedef {{wall?: string, field?: string}} UndoRequest One field, one wall, or with neither every edit. */
/** @typedef {{diskVersion: number}} SaveRequest */
/** @typedef {{wall: string, field: string, keep: "mine" | "theirs"}} ResolveRequest */
/**
 * `apply` turns the chosen steel into unsaved edits. `write` saves its whole table at once, and lists it in the workbook.
 * @typedef {{action: "start" | "cancel" | "apply" | "write"}} DesignRequest
 */

export {};
