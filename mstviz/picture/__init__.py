"""What a picture of a solved graph shows and where, and that picture as pixels.

The app's charts and `mstviz solve -o OUT.png` both draw from here. Imports `solver`, `layout` and the wording and size
limit of `lessons`, and never Streamlit or Plotly.
"""
