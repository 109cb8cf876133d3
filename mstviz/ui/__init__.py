"""The Streamlit pages and their Plotly charts. May import any package but `cli`. Nothing else imports Streamlit."""
