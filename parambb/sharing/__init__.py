"""What passes a run from one person to another: its link."""

LOCAL_APP = "http://localhost:8501"  # where `parambb` serves, if the port is free
