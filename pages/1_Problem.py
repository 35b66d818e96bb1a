from parambb.ui.frame import begin

begin("Problem")
