<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <sheetViews>
    <sheetView workbookViewId="0">
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
    </sheetView>
  </sheetViews>
  <cols>%s</cols>
  <!-- The rows follow as a stream, and XlsxParts.SHEET_END closes the sheet. -->
  <sheetData>
