"""The baseline of choosing.py and visitors.py: a Streamlit page that holds one Plotly chart."""

import plotly.graph_objects as go
import streamlit as st

name = st.pills("Chart", ["rising", "falling"], default="rising")
heights = sorted(range(15), reverse=name == "falling")
st.plotly_chart(go.Figure(go.Scatter(y=heights), {"title": name}), key="chart")
