from parambb.ui.frame import begin

begin("Method")
