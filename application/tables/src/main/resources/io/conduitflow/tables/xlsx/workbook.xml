<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <workbookPr date1904="%s"/>
  <bookViews><workbookView/></bookViews>
  <sheets>%s</sheets>
</workbook>
