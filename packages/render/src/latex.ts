const PREAMBLE = String.raw`\documentclass[multi=figurepage,varwidth=560cm,border=6pt]{standalone}
\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\usepackage{amsmath,tikz}
\newenvironment{figurepage}{}{}
`;

/** How to write LaTeX. */
export interface LatexOptions {
  /** Whether to write a whole document instead of a fragment. Default: false. */
  readonly document?: boolean;
}

/** A whole LaTeX document that gives each fragment a page of its own, cropped to it. */
export function latexDocument(parts: readonly string[]): string {
  const pages = (parts.length > 0 ? parts : ['\\mbox{}']).map(
    (part) => `\\begin{figurepage}\n${part}\n\\end{figurepage}\n`,
  );
  return `${PREAMBLE}\\begin{document}\n${pages.join('')}\\end{document}`;
}
