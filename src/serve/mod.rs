//! The browser view of a workbook or a PDF.
