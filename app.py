"""The home page. Start the app with `parambb`, or with `streamlit run app.py`."""

import streamlit as st

from parambb.ui.frame import begin
from parambb.ui.home import home_page

frame = begin("Home")
with st.container(key="body"):
    home_page(frame.state)
