function [optimizer, metric] = imregconfig(modality)
% Settings for imregtform and imregister.
%
% [optimizer, metric] = imregconfig('monomodal')     for images of like brightness: gradient descent on mean squares
% [optimizer, metric] = imregconfig('multimodal')    for others: an evolutionary search for mutual information
%
% Example:
%     [optimizer, metric] = imregconfig('monomodal');
if strcmp(validatestring(modality, {'monomodal', 'multimodal'}, '', 'The modality'), 'monomodal')
    [optimizer, metric] = deal(registration.optimizer.RegularStepGradientDescent, registration.metric.MeanSquares);
else
    [optimizer, metric] = deal(registration.optimizer.OnePlusOneEvolutionary, registration.metric.MattesMutualInformation);
end
end
